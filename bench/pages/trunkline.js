import { connect } from 'trunkline/browser';

export default (url) => connect(url).call('add', [2, 3]);
