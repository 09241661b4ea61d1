# All data are invented.
number: S-1
title: Calibration specimen
provider: {name: Specimen provider (invented)}
authoriser: {name: Quality office, role: Head of proficiency testing}
item: {name: Specimen item}
comment_deadline: 2026-01-30
results: results.csv
measurands:
  - {id: dcv, unit: V, relative: true, points: [{id: 10 V, nominal: 10}]}
evaluation: {minimum_results: 3}
stability: {results: stability.csv, discussion: The item stepped in the second loop.}
comments: [{participant: A, text: Which terminals were used?, response: The front ones.}]
