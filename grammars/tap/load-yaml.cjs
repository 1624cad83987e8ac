// This file is shipped as it is, because only CommonJS can load a package both late and synchronously.
// eslint-disable-next-line @typescript-eslint/no-require-imports
module.exports = () => require('yaml');
