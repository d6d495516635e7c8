import { createApp } from 'vue';
import Slate from 'slate';

const app = createApp({});
// #region setup
app.use(Slate);
// #endregion setup
