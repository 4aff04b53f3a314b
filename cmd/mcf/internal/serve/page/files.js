// Gathers what is picked or dropped, as a list of {path, file}.

const isHidden = (path) => path.split("/").some((name) => name.startsWith("."));

function picked(input) {
  const files = [...input.files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
  input.value = ""; // so that the same ones can be picked again
  return files.filter(({ path }) => !isHidden(path));
}

async function dropped(transfer, most) {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  if (entries.length === 0) return [...transfer.files].map((file) => ({ path: file.name, file }));
  const files = [];
  for (const entry of entries) {
    if (isHidden(entry.name) || files.length > most) continue;
    if (entry.isFile) {
      files.push({ path: entry.fullPath.slice(1), file: await new Promise((done, fail) => entry.file(done, fail)) });
      continue;
    }
    // A folder is listed in batches, until an empty one.
    const reader = entry.createReader();
    for (let batch; (batch = await new Promise((done, fail) => reader.readEntries(done, fail))).length > 0; ) entries.push(...batch);
  }
  return files;
}

// A file that is edited later could no longer be sent, and the PDF must be of the bytes that were read on the page.
const frozen = async ({ path, file }) => ({ path, file: new Blob([await file.arrayBuffer()]) });

function save(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
