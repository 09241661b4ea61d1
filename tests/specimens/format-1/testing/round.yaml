# All data are invented.
number: S-2
title: Testing specimen
provider: {name: Specimen provider (invented)}
authoriser: {name: Quality office, role: Head of proficiency testing}
item: {name: Specimen item}
comment_deadline: 2026-01-30
results: results.csv
profile: iso13528
language: de
evaluation: {sigma_pt: 5 %, minimum_results: 3}
stability: {discussion: Die Proben waren stabil.}
