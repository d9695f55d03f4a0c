// The routes that this app calls. Their snapshot is `consumers/web.json` beside the contracts.
export {
  addAttachment,
  createIssue,
  getAttachment,
  listIssues,
  refreshSession,
  signIn,
  updateIssue,
  watchIssues,
} from '@tracker/contracts/compiled'
