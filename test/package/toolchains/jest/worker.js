const { router } = require('trunkline');

module.exports = router({ add: ([a, b]) => a + b });
