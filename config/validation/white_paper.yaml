short: {en: White paper, de: White Paper}
citation: >
  Patricia Mayer: Eignungsprüfungen zwischen Kalibrierlaboratorien – Statistische Auswertung von Vergleichsmessungen.
  White paper, version 1.0, esz AG calibration & metrology, 2024.

examples:
  - id: white-paper-4.1
    title: {en: "Weighted mean of two equal uncertainties", de: "Gewichteter Mittelwert bei gleichen Unsicherheiten"}
    where: {en: "figure 4.1", de: "Abbildung 4.1"}
    pair: {method: B, x: [1, 1.5], u: [0.25, 0.25]}
    expect:
      - {at: x_ref, printed: 1.25}

  - id: white-paper-4.2
    title: {en: "Weighted mean with one small uncertainty", de: "Gewichteter Mittelwert bei einer kleinen Unsicherheit"}
    where: {en: "figure 4.2", de: "Abbildung 4.2"}
    pair: {method: B, x: [1, 1.5], u: [0.075, 0.25]}
    expect:
      - {at: x_ref, printed: 1.04}
      - {at: u_ref, printed: 0.072}

  - id: white-paper-4.4
    title: {en: "En with correlation", de: "En mit Korrelation"}
    where: {en: "figure 4.4", de: "Abbildung 4.4"}
    round:
      evaluation: {method: B, minimum_results: 3}
    tables: &three
      results.csv: |
        participant,value,standard_uncertainty
        1,1,0.25
        2,2,0.5
        3,2,0.5
    expect:
      - {at: results/1/En, printed: -1.15}
      - {at: results/2/En, printed: 0.73}

  - id: white-paper-4.4-uncorrelated
    title: {en: "En without correlation", de: "En ohne Korrelation"}
    where: {en: "figure 4.4", de: "Abbildung 4.4"}
    round:
      evaluation: {method: B, minimum_results: 3, correlation: no}
    tables: *three
    expect:
      - {at: results/1/En, printed: -0.52}
      - {at: results/2/En, printed: 0.62}

  - id: white-paper-5.14
    title: {en: "Algorithm A", de: "Algorithmus A"}
    where: {en: "data 5.14", de: "Datensatz 5.14"}
    round:
      evaluation: {method: C, score: z, sigma_pt: 1}
    tables:
      results.csv: |
        participant,value
        1,1.0
        2,1.0
        3,1.1
        4,1.2
        5,1.2
        6,1.2
        7,1.3
        8,1.5
        9,2.5
        10,4.5
    expect:
      - {at: x_ref, printed: 1.33}
      - {at: u_ref, printed: 0.12}
      - {at: parameters/clipped, printed: 2}

  - id: white-paper-6.19
    title: {en: "Method B", de: "Methode B"}
    where: {en: "equation 6.19", de: "Gleichung 6.19"}
    round:
      evaluation: {method: B}
    tables: &five
      results.csv: |
        participant,value,standard_uncertainty
        1,10.0,0.50
        2,12.0,1.0
        3,8.0,1.5
        4,9.0,2.0
        5,6.0,2.5
    expect:
      - {at: x_ref, printed: 10.0}
      - {at: u_ref, printed: 0.41}

  - id: white-paper-6.20-C0
    title: {en: "Method C0", de: "Methode C0"}
    where: {en: "equation 6.20", de: "Gleichung 6.20"}
    round:
      evaluation: {method: C0}
    tables: *five
    expect:
      - {at: x_ref, printed: 9.0}
      - {at: u_ref, printed: 1.0}

  - id: white-paper-6.20-C
    title: {en: "Method C", de: "Methode C"}
    where: {en: "equation 6.20", de: "Gleichung 6.20"}
    round:
      evaluation: {method: C}
    tables: *five
    expect:
      - {at: x_ref, printed: 9.0}
      - {at: u_ref, printed: 1.134}

  - id: white-paper-6.34
    title: {en: "Method D", de: "Methode D"}
    where: {en: "equation 6.34", de: "Gleichung 6.34"}
    round:
      evaluation: {method: D}
    tables: *five
    expect:
      - {at: x_ref, printed: 9.5}
      - {at: u_ref, printed: 0.95, right: 0.944}
      - {at: parameters/alpha, printed: 1.4}
      - {at: parameters/S, printed: 2.24}

  - id: white-paper-6.35
    title: {en: "Method D0", de: "Methode D0"}
    where: {en: "equation 6.35", de: "Gleichung 6.35"}
    round:
      evaluation: {method: D0}
    tables: *five
    expect:
      - {at: x_ref, printed: 9.6}
      - {at: u_ref, printed: 0.91}
      - {at: parameters/s, printed: 1.5}

  - id: white-paper-7.2-B
    title: {en: "An outlier under method B", de: "Ein Ausreißer bei Methode B"}
    where: {en: "section 7.2", de: "Abschnitt 7.2"}
    round:
      evaluation: {method: B}
    tables: &outlier
      results.csv: |
        participant,value,standard_uncertainty
        1,4.3,0.70
        2,4.6,0.60
        3,4.9,0.80
        4,5.5,0.50
        5,7.9,1.0
    expect:
      - {at: results/5/weight, printed: 0, tolerance: 0}
      - {at: results/1/in_reference, printed: yes}

  - id: white-paper-7.2-D0
    title: {en: "An outlier under method D0", de: "Ein Ausreißer bei Methode D0"}
    where: {en: "section 7.2", de: "Abschnitt 7.2"}
    round:
      evaluation: {method: D0}
    tables: *outlier
    expect:
      - {at: results/5/weight, printed: 0, tolerance: 0}
      - {at: results/1/in_reference, printed: yes}

  - id: white-paper-7.2-D
    title: {en: "An outlier under method D", de: "Ein Ausreißer bei Methode D"}
    where: {en: "section 7.2", de: "Abschnitt 7.2"}
    round:
      evaluation: {method: D}
    tables: *outlier
    expect:
      - {at: results/5/weight, printed: 0, tolerance: 0}
      - {at: results/1/in_reference, printed: yes}

  - id: white-paper-7.2-C
    title: {en: "An outlier under method C", de: "Ein Ausreißer bei Methode C"}
    where: {en: "section 7.2", de: "Abschnitt 7.2"}
    round:
      evaluation: {method: C}
    tables: *outlier
    expect:
      - {at: results/5/weight, printed: 0, tolerance: 0}
      - {at: results/1/in_reference, printed: yes}

  - id: white-paper-7.3
    title: {en: "A small uncertainty under method C", de: "Eine kleine Unsicherheit bei Methode C"}
    where: {en: "section 7.3", de: "Abschnitt 7.3"}
    round:
      evaluation: {method: C}
    tables:
      results.csv: |
        participant,value,standard_uncertainty
        1,4.7,0.70
        2,4.7,0.70
        3,4.8,0.40
        4,4.9,0.50
        5,5.6,0.20
    expect:
      - {at: results/5/weight, printed: 0, tolerance: 0}
