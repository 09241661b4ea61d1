# A scheme for testing laboratories. Its laboratories and results are invented: replace them with your own.
# Build it with:  ptreport build round.yaml --draft
number: PT-$year-001
title: $title_testing
profile: iso13528                # z scores against a robust mean
$people
measurands:
  - {id: lead, name: $lead, unit: µg/L}

evaluation:
  sigma_pt: 10 %                 # or a number, robust, horwitz

stability:
  discussion: $stable

$later
