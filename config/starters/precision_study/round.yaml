# A precision study after ISO 5725. Its laboratories and results are invented: replace them with your own.
# Build it with:  ptreport build round.yaml --draft
number: PS-$year-001
title: $title_study
kind: precision_study            # a laboratory's rows at one level are its replicates
$people
measurands:
  - id: lead
    name: $lead
    unit: µg/L
    points: [{id: A}, {id: B}]   # the levels

protocol:
  replicates: 3                  # rows for each level in the entry workbooks

stability:
  discussion: $stable

$later
