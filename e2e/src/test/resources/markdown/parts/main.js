import { unused } from 'elsewhere';

// #region setup
app.use(Slate);
// #endregion setup
