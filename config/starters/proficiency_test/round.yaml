# A calibration comparison. Its laboratories and results are invented: replace them with your own.
# Build it with:  ptreport build round.yaml --draft
number: PT-$year-001
title: $title_calibration
$people
measurands:
  - id: dcv                      # as the tables call it
    name: $voltage
    unit: V                      # results in mV or µV are converted
    deviation_unit: µV           # for display only
    points:
      - {id: 1V, nominal: 1}
      - {id: 10V, nominal: 10}

evaluation:
  method: power_moderated_mean   # or weighted_mean, mean, algorithm_a, mandel_paule, median, q_hampel
  # reference: L08               # a reference laboratory: the fallback, or the method if none is set

stability:
  results: stability.csv         # the pilot's measurements; one date is one measurement
  # discussion: Needed if a criterion fails, or if there are no measurements.

$later
