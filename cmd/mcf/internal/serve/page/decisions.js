// Lists the findings for review, and writes the review file from what is entered.

const one = (selector, within = document) => within.querySelector(selector);
const pick = (es, en) => (document.documentElement.lang === "es" ? es : en);

function translate(within) {
  for (const element of within.querySelectorAll("[data-es]")) element.textContent = pick(element.dataset.es, element.dataset.en);
}

const entryOf = ({ rule, subject, evidence, accepted, by, date, reason }) => ({
  rule, subject, evidence, decision: accepted ? "accept" : "reject", by, date, reason,
});

class Decisions {
  rows = [];
  unused = [];

  // What was typed and not yet applied stays, as long as its evidence does.
  show(report) {
    const typed = new Map(this.edited().map((row) => [row.finding.evidence, row]));
    this.unused = report.review?.unused ?? [];
    this.rows = report.findings.filter((f) => f.status === "review" || f.decision).map((f) => this.row(f, typed.get(f.evidence)));
    one("#decision-list").replaceChildren(...this.rows.map((row) => row.element));
    one("#review").hidden = this.rows.length === 0;
    one("#review-count").textContent = pick("· por decidir: ", "· to decide: ") + report.counts.review;
  }

  row(finding, typed) {
    const element = one("#decision").content.firstElementChild.cloneNode(true);
    const [choice, reason] = [one("select", element), one("textarea", element)];
    const standing = finding.decision && !finding.decision.lapsed ? entryOf(finding.decision) : { decision: "", reason: "" };
    let history = standing.by ? `${standing.by}, ${standing.date}` : "";
    if (finding.decision?.lapsed) history = pick("La decisión anterior caducó, pues cambió su evidencia.", "The earlier decision has lapsed, as its evidence has changed.");
    translate(element);
    one("strong", element).textContent = [finding.title, finding.label ?? finding.subject].filter(Boolean).join(" · ");
    one(".said", element).textContent = finding.message;
    one(".soft", element).textContent = [finding.citation, history].filter(Boolean).join(" · ");
    choice.ariaLabel = pick("Decisión: ", "Decision: ") + finding.title;
    reason.ariaLabel = reason.placeholder = pick("Fundamento", "Reason");
    choice.value = typed?.choice.value ?? standing.decision;
    reason.value = typed?.reason.value ?? standing.reason;
    return { finding, element, choice, reason, standing };
  }

  edited() {
    return this.rows.filter(({ choice, reason, standing }) => choice.value !== standing.decision || (choice.value && reason.value !== standing.reason));
  }

  // Returns nothing, and points at the field, if a decision lacks its author, date or reason.
  file() {
    const edited = new Set(this.edited());
    const decisions = this.unused.map(entryOf);
    for (const row of this.rows) {
      const { finding, choice, reason } = row;
      if (!edited.has(row)) {
        if (finding.decision) decisions.push(entryOf(finding.decision));
      } else if (choice.value) {
        const fields = [one("#by"), one("#date"), reason];
        for (const field of fields) field.setCustomValidity(field.value.trim() ? "" : pick("Complete este campo.", "Fill in this field."));
        if (!fields.every((field) => field.reportValidity())) return null;
        const [by, date, why] = fields.map((field) => (field.value = field.value.trim()));
        decisions.push(entryOf({ ...finding, accepted: choice.value === "accept", by, date, reason: why }));
      }
    }
    return { path: pick("revision.json", "review.json"), file: new Blob([JSON.stringify({ format: 1, decisions }, null, 2) + "\n"]) };
  }

  clear() {
    this.rows = this.unused = [];
  }
}
