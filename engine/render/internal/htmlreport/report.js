(() => {
  const bar = document.querySelector(".filters");
  if (!bar) return;
  const [status, topic, line] = bar.querySelectorAll("select");
  const count = bar.querySelector("output");
  const rules = [...document.querySelectorAll(".rule")];

  const hasStatus = (entry) =>
    status.value === "open" ? !["pass", "n/a"].includes(entry.dataset.status) : !status.value || entry.dataset.status === status.value;
  const hasLine = (entry) => !line.value || JSON.parse(entry.dataset.lines ?? "[]").includes(line.value);
  const hideIfEmpty = (holder, items) => (holder.hidden = !holder.querySelector(`${items}:not([hidden])`));

  function filter() {
    for (const rule of rules) {
      const ofTopic = !topic.value || rule.dataset.topic === topic.value;
      for (const entry of rule.querySelectorAll(".entry")) entry.hidden = !(ofTopic && hasStatus(entry) && hasLine(entry));
      for (const others of rule.querySelectorAll(".others")) others.open = !hideIfEmpty(others, ".entry") && line.value !== "";
      hideIfEmpty(rule, ".entry");
    }
    for (const clause of document.querySelectorAll(".clause")) hideIfEmpty(clause, ".rule");
    const active = bar.classList.toggle("active", Boolean(status.value || topic.value || line.value));
    const shown = rules.filter((rule) => !rule.hidden).length;
    count.textContent = active ? count.dataset.words.replace("%1", shown).replace("%2", rules.length) : "";
  }

  // A link must not lead to a rule that a filter hides.
  for (const link of document.querySelectorAll('.report a[href^="#rule-"]')) {
    link.addEventListener("click", () => {
      status.value = topic.value = line.value = "";
      filter();
    });
  }
  bar.addEventListener("change", filter);
  bar.hidden = false;
  filter();
})();
