export default { name: 'frames', site: { defaultLang: 'en-US' } };
