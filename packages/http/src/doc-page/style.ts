/** The page's style sheet. It uses only the reader's own fonts. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f6f7fa; --line: #dfe2ea; --text: #1a1f2e; --muted: #5a6377;
  --accent: #4545d0; --tint: #e9e9fd; --good: #0b7348; --bad: #b92535;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #11131a; --panel: #191c26; --line: #2d3243; --text: #e5e8f0; --muted: #9aa3b8;
    --accent: #a6a9ff; --tint: #282b50; --good: #5fd6a0; --bad: #ff909b;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
body {
  display: grid; grid-template: auto minmax(0, 1fr) / 16.5rem minmax(0, 1fr); height: 100dvh; margin: 0;
  background: var(--page); color: var(--text); overflow-wrap: anywhere;
  font: 15px/1.5 -apple-system, "Segoe UI", Roboto, Helvetica, Arial, sans-serif;
}
h1, h2, h3, p, pre { margin: 0; }
code, pre, textarea { font: 13px/1.5 var(--mono); }
small { display: block; font-size: 12.5px; font-weight: 400; }
.muted { color: var(--muted); }
.good { color: var(--good); }
.bad { color: var(--bad); }
.live::before { content: "●"; margin-right: .35rem; color: var(--good); }
.type { color: var(--accent); }
.prose { margin-top: .5rem; font-size: 16px; white-space: pre-wrap; }
.badge {
  display: inline-block; margin-right: .4rem; padding: .05rem .6rem; border-radius: 1rem;
  background: var(--tint); color: var(--accent); font-size: 12px; font-weight: 600;
}
.row, header, header form, h1, h3 { display: flex; align-items: center; gap: .6rem; }
.spread, header { justify-content: space-between; }

input, textarea, button, pre {
  padding: .45rem .7rem; border: 1px solid var(--line); border-radius: 7px; background: var(--page); color: inherit;
}
input, button { font: inherit; font-size: 14px; }
input, textarea { width: 100%; min-width: 0; }
textarea { display: block; resize: vertical; }
::placeholder { color: var(--muted); }
button { flex: none; cursor: pointer; }
button:hover { border-color: var(--accent); }
.primary { padding-inline: 1.4rem; border-color: var(--accent); background: var(--accent); color: var(--page); font-weight: 600; }
label { flex: none; color: var(--muted); font-size: 13px; }
label > * { margin-top: .25rem; color: var(--text); }
label.row input { width: auto; margin: 0; }
summary { color: var(--muted); font-size: 13px; cursor: pointer; }
details label { display: block; margin-top: .5rem; }
.actions { flex-wrap: wrap; }
pre { white-space: pre-wrap; }
.curl { word-break: break-all; }
pre[tabindex] { max-height: 24rem; overflow: auto; }
output { font-size: 13px; font-weight: 600; }

header { grid-column: 1 / -1; flex-wrap: wrap; padding: .65rem 1.25rem; border-bottom: 1px solid var(--line); }
header form { flex: 0 1 21rem; }
h1 { font-size: 18px; }
h1::before { content: ""; flex: none; width: .35rem; height: 1.3rem; border-radius: 1rem; background: var(--accent); }

nav { padding: 1rem .75rem; border-right: 1px solid var(--line); background: var(--panel); overflow: auto; }
nav h2 { margin: 1.1rem .55rem .25rem; font: 700 13px var(--mono); }
nav h2 .badge { margin-left: .5rem; }
nav details { margin-block: .35rem; }
nav summary { padding: .25rem .55rem; font-weight: 600; }
nav details a { margin-left: .9rem; }
nav p { margin: 0 .55rem .5rem; font-size: 13px; white-space: pre-wrap; }
nav a { display: block; padding: .4rem .55rem; border-radius: 7px; color: inherit; text-decoration: none; }
nav a:hover, nav a[aria-current] { background: var(--tint); }
nav a[aria-current] code { color: var(--accent); font-weight: 700; }
nav small { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }

main { padding: 1.5rem 1.75rem; overflow: auto; }
article { display: grid; grid-template-columns: minmax(0, 6fr) minmax(0, 5fr); gap: 1.75rem; align-items: start; max-width: 80rem; }
article h2 { margin: .15rem 0 .25rem; font: 700 24px/1.3 var(--mono); }
article h2:focus-visible { outline: none; }
article section > :first-child { font: 12px var(--mono); }
article section h3 { margin: 1.5rem 0 .35rem; }
article form { display: grid; gap: .75rem; padding: 1rem; border: 1px solid var(--line); border-radius: 12px; background: var(--panel); }
h3 { align-items: baseline; font-size: 15px; }
.spread button { padding-block: .2rem; font-size: 13px; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; font-size: 14px; }
th, td { padding: .4rem .75rem .4rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; }
th { color: var(--muted); font-size: 12px; font-weight: 400; }
th:not(:last-child) { width: 31%; }

@media (max-width: 1050px) {
  article { grid-template-columns: minmax(0, 1fr); }
}
@media (max-width: 700px) {
  body { display: block; height: auto; }
  header form { flex-grow: 1; }
  nav { border-right: 0; border-bottom: 1px solid var(--line); }
  #endpoints { max-height: 36vh; margin-top: .5rem; padding: 3px; border-bottom: 1px solid var(--line); overflow-y: scroll; }
  main { padding: 1.25rem 1rem; }
  thead, td:empty { display: none; }
  tr { display: flex; flex-wrap: wrap; gap: 0 .75rem; padding: .4rem 0; border-bottom: 1px solid var(--line); }
  td { padding: 0; border: 0; }
  td:first-child small { display: inline; margin-left: .5rem; }
  td:nth-child(3) { width: 100%; }
  /* Any smaller, and a phone zooms in on a field. */
  input, textarea { font-size: 16px; }
}
`;
