short: {en: Slides, de: Folien}
citation: >
  Olaf Schnelle-Werner, Nadine Schiering, G. Wübbeler: Methoden zur Bewertung von Vergleichsmessungen. 308. PTB-
  Seminar Berechnung der Messunsicherheit, Berlin, 2018.

examples:
  - id: slides-grubbs
    title: {en: "Two-sided Grubbs test", de: "Zweiseitiger Grubbs-Test"}
    where: {en: "slide on outliers", de: "Folie zu Ausreißern"}
    round:
      evaluation: {method: C0, score: z, sigma_pt: 1}
    tables:
      results.csv: |
        participant,value
        1,95.6
        2,95.2
        3,95.8
        4,94
        5,95.4
        6,95.3
        7,95.5
        8,95.8
        9,95.7
    expect:
      - {at: removed/4/statistic, printed: 2.465}
      - {at: removed/4/limit, printed: 2.215}
      - {at: results/4/in_reference, printed: no}

  # The dates, the participant and the reference value are invented; the contribution depends on none of them.
  - id: slides-drift
    title: {en: "Drift of a 100 mg weight", de: "Drift eines 100-mg-Gewichts"}
    where: {en: "slide on stability", de: "Folie zur Stabilität"}
    round:
      evaluation: {reference: R}
      stability: {results: stability.csv}
    tables:
      results.csv: |
        participant,value,uncertainty
        R,0.0012,0.0008
        A,0.0012,0.002
      stability.csv: |
        date,value,uncertainty
        2018-01-01,0.0016,0.0010
        2018-02-01,0.0008,0.0010
    expect:
      - {at: results/A/u_stab, printed: 0.00046}
