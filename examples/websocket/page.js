// What runs in the browser.
import { connect } from 'trunkline/browser';

const client = connect('/', { webSocket: true });

const state = document.querySelector('#state');
const note = document.querySelector('#note');
const picker = document.querySelector('#file');
const list = document.querySelector('#entries');

picker.onchange = async () => {
  const file = picker.files[0];
  if (!file) return;
  picker.value = '';
  note.value = `Uploading ${file.name}…`;
  // An upload that has begun is never sent again by itself.
  note.value = await client.call('board.upload', { name: file.name }, { upload: file }).then(
    () => `Uploaded ${file.name}.`,
    (error) => `Could not upload ${file.name}: ${error.message}`,
  );
};

// After a restart the subscription goes on from its cursor, so no entry is missed or shown twice.
const entries = client.subscribe('board.entries', undefined, {
  onState: (now) => Object.assign(state, { value: now, className: now }),
});
for await (const { name, size, sha256 } of entries) {
  const textContent = `${name}, ${size} bytes, SHA-256 ${sha256.slice(0, 12)}`;
  list.append(Object.assign(document.createElement('li'), { textContent }));
}
