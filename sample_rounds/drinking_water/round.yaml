# A scheme for 40 testing laboratories with paired samples, a censored result and a pair of swapped bottles.
# The provider, the laboratories and all data are invented.
number: PT-2026-W2
title: Lead and nitrate in drinking water
profile: iso13528
provider:
  name: Example Proficiency Testing (invented)
  address: 1 Example Street, Exampleton
  email: pt@provider.example
coordinator: {name: Coordination office, email: pt@provider.example}
authoriser: {name: Quality office, role: Head of proficiency testing}
item:
  name: Spiked tap water, samples A and B
  serial: Batch 26-04
  description: For each sample, 250 mL acidified for lead and 250 mL unpreserved for nitrate.
comment_deadline: 2026-06-19
participants: participants.csv
results: results.csv

measurands:
  - id: lead
    name: Lead
    unit: µg/L
    evaluation: {sigma_pt: 8 %}
    points: [{id: A}, {id: B}]
  - id: nitrate
    name: Nitrate
    unit: mg/L
    evaluation: {method: q_hampel, sigma_pt: 4 %}
    points: [{id: A}, {id: B}]

homogeneity:
  results: homogeneity.csv
stability:
  results: stability.csv
  initial_in_reference: no

texts:
  remarks: All laboratories and data in this sample are invented.
  recommendations: One laboratory’s nitrate results fit the other sample each. Check how bottles are labelled on receipt.
