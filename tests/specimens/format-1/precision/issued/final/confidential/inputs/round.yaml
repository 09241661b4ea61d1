# All data are invented.
number: S-3
title: Precision specimen
provider: {name: Specimen provider (invented)}
authoriser: {name: Quality office, role: Head of proficiency testing}
item: {name: Specimen item}
comment_deadline: 2026-01-30
results: results.csv
kind: precision_study
stability: {discussion: The material was stable.}
