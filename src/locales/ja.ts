import type { RereadingMessages, Words } from '../core/feedback/messages.js'
import { defineLocale } from '../core/list/site.js'
import type { Plugin } from '../index.js'

/** Japanese, model-written. */
const texts: Words & RereadingMessages = {
  added: '{count}件中{position}番目に追加しました',
  removed: '{position}番目を削除しました。残りは{count}件です',
  restored: '{count}件中{position}番目に戻しました',
  moved: '{count}件中{position}番目に移動しました',
  limit: '上限は{count}件です',
  min: '{count}件以上必要です',
  addedNamed: '{label}を{count}件中{position}番目に追加しました',
  removedNamed: '{label}を削除しました。残りは{count}件です',
  restoredNamed: '{label}を{count}件中{position}番目に戻しました',
  movedNamed: '{label}を{count}件中{position}番目に移動しました',
  button: '{label}番目：{action}',
  buttonNamed: '{label}：{action}',
  pasteCell:
    '貼り付けできませんでした。コピー元の{row}行目、{column}列目の「{value}」は{field}に入力できません。{reason}',
  pasteColumn: '貼り付けできませんでした。コピー元の{row}行目、{column}列目の「{value}」を入れる欄がありません。',
  pasteLimit: '貼り付けできませんでした。空きは{count}行分のため、コピー元の{row}行目が入りません。',
  pasteEmpty: '貼り付けできませんでした。表に行がありません。',
  pasteSize: '貼り付けできませんでした。表が大きすぎます。必要な行だけをコピーしてください。',
  pasteFailed: '貼り付けできませんでした。このリストにはこれらの行を追加できません。',
  pasteAsk: 'まだ貼り付けていません。コピー元の{row}行目、{column}列目の「{value}」はどの意味ですか？',
  pasteNumber: '{example}のような数値を入力してください。',
  pasteDecimal: '小数点の記号が異なります。{example}のように入力してください。',
  pasteDate: '{example}のような日付を入力してください。',
  pasteYear: '年がありません。{example}のように入力してください。',
  pasteTime: '{example}のように、時刻のない日付を入力してください。',
  pasteFormat: '{example}のような値を入力してください。',
  pasteLength: '{length}文字ありますが、この欄は{count}文字までです。',
  pasteOption: '次から選んでください：{example}。',
  pasteSwitch: '「はい」か「いいえ」を入力してください。',
  pasteMixed: '上の行は「{example}」のように別の形式で書かれています。',
  pasteUnclear: '{example}のいずれにも読めます。',
  pasteAdded: '{count}行を貼り付けました。',
  pasteAddedOne: '1行を貼り付けました。',
  pasteHeader: 'コピー元の{row}行目を見出しとして読みました：「{value}」。',
  pasteAssigned: '{column}列目を{field}に入れました。',
  pasteSkippedRow: 'コピー元の{row}行目を除外しました：「{value}」。',
  pasteSkippedColumn: '{column}列目を除外しました：「{value}」。',
  pasteSkippedBlank: '{column}列目は空のため除外しました。',
  pasteUndo: '貼り付けを元に戻す',
  pasteUndone: '貼り付けを元に戻しました。',
  pasteAddRow: '行として追加',
  pasteKeptRow: 'コピー元の{row}行目を追加しました：「{value}」。',
  pasteLeaveOut: '除外する',
  pasteField: '{column}列目「{value}」の入力先',
  pasteWhich: 'コピー元の{row}行目、{column}列目の「{value}」はどの意味ですか？',
  pasteUnchanged: '変更できませんでした。その指定では表が入りません。',
  pasteReverted: '修正を元に戻しました。',
  pasteClose: '閉じる',
  pasteMore: '別の方法で読み込む',
  pasteSplit: '列に分割する',
  pasteUseHeader: '1行目を見出しとして使う',
  pasteRetry: '下で選択すると、貼り付けをやり直します。',
  pasteEdited: '貼り付け後に入力した内容が失われるため、変更しませんでした。',
  pasteYes: 'はい, ○, 有',
  pasteNo: 'いいえ, ×, 無',
  pasteTotal: '合計, 小計, 総計',
}

export const words: Words = texts
export const ja: Plugin = defineLocale('ja', words)

export default ja
