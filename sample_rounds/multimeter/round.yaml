# A calibration comparison with two stability loops, an outlier (35 at 10 V) and an unaccredited laboratory (52).
# The provider, the laboratories and all data are invented.
number: PT-2026-031
title: DC voltage, DC current and resistance
provider:
  name: Example Proficiency Testing (invented)
  address: 1 Example Street, Exampleton
  email: pt@provider.example
coordinator: {name: Coordination office, email: pt@provider.example}
authoriser: {name: Quality office, role: Head of proficiency testing}
item:
  name: 8½-digit reference multimeter
  model: DMM-850
  serial: "004711"
  description: Front terminals, four-wire resistance, after a warm-up of four hours and a zero adjustment in each range.
comment_deadline: 2026-06-12
participants: participants.csv
results: results/*

measurands:
  - id: dcv
    name: DC voltage
    unit: V
    deviation_unit: µV
    points:
      - {id: 100 mV, nominal: 0.1}
      - {id: 1 V, nominal: 1}
      - {id: 10 V, nominal: 10}
      - {id: 100 V, nominal: 100}
  - id: dci
    name: DC current
    unit: mA
    relative: true
    deviation_unit: µA/A
    points:
      - {id: 10 mA, nominal: 10}
      - {id: 100 mA, nominal: 100}
      - {id: 1 A, nominal: 1000}
  - id: res
    name: Resistance
    unit: Ω
    relative: true
    deviation_unit: µΩ/Ω
    points:
      - {id: 100 Ω, nominal: 100}
      - {id: 10 kΩ, nominal: 10000}
      - {id: 1 MΩ, nominal: 1000000}

evaluation:
  method: power_moderated_mean

stability:
  results: stability.csv
  discussion: >
    The 10 kΩ range stepped by about 5 µΩ/Ω during the second loop, probably in transport. When it happened is not
    known, so all of group 2 is allowed a contribution there. All other ranges were stable.

decisions:
  - action: confirm
    participant: "83"
    measurand: dci
    point: 1 A
    reason: The point lies outside the participant’s range, and was not measured.

texts:
  design: >
    One multimeter travelled in two loops of five laboratories, and returned to the pilot after each.
    Every laboratory had one week, and used its routine procedure.
  remarks: All laboratories and data in this sample are invented.

protocol:
  results_deadline: 2026-05-08
  draft_date: 2026-05-22
  conditions: (23 ± 1) °C and a relative humidity of 30 % to 60 %.
  checks: Let the meter warm up for four hours, and run its self-test. Do **not** start an adjustment.
