# The certifier's decisions. In each, write accept or reject, who decides, the date (YYYY-MM-DD) and the reason.
# Leave evidence as it is: a decision lapses when what it rests on changes. Keep this file apart from the dossier.
format: 1
decisions:

  # Choice of rope · Norm N §2
  # A certifier must judge this
  - rule: "rope/choice"
    subject: "rope-48"
    evidence: "f02cb825290391b1a185e1c531ce1022817ce7231a95052bba3e7869fc627efb"
    decision: accept
    by: Certifier A
    date: 2024-10-15
    reason: Polypropylene is usual at sheltered sites
