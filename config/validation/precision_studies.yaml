short: {en: Precision studies, de: Ringversuche}
citation: >
  Planung und statistische Auswertung von Ringversuchen zur Methodenvalidierung. Amtliche Sammlung von
  Untersuchungsverfahren nach § 35 LMBG, allgemeiner Teil.

examples:
  - id: precision-example
    title: {en: "Food example: tests and precision data", de: "Lebensmittelbeispiel: Tests und Präzisionsdaten"}
    where: {en: "chapter VII", de: "Kapitel VII"}
    round: &study
      kind: precision_study
      participants: participants.csv
      evaluation: {round_to: 2}
      decisions:
        - {action: reject, participant: 11, reason: Conditions not met.}
        - {action: correct, participant: 14, factor: 10, reason: Wrong unit.}
        - {action: exclude, participant: [3, 8, 20], reason: Alternative 9.}
    tables: &food
      results.csv: |
        Labor;Messwert 1;Messwert 2;Messwert 3;Messwert 4;Messwert 5
        1;57,41;57,52;57,54;57,41;57,41
        2;55,562;50,317*;55,677;56,023;54,770
        3;59,21;66,87;64,60;70,92;65,05
        4;57,85;57,99;56,99;58,13;58,26
        6;57,91;54,31;51,30;56,72;56,84
        7;55,5613;54,7684;54,3145;52,7893;55,0515
        8;47,84;47,78;49,08;48,58;48,22
        9;58,921;58,198;56,333;56,904;57,768
        10;55,8;55,8;55,8;55,8;55,8
        11;34,38;26,17;43,44;35,11;33,66
        12;54,65;54,68;56,02;54,63;54,65
        13;63,37;62,98;62,83;62,80;64,68
        14;5,627;5,646;5,509;5,543;5,532
        15;57,68;57,61;57,47;50,83*;58,01
        16;56,34;54,77;56,02;56,23;56,53
        17;50,05*;55,05;54,77;54,62;54,47
        18;55,9;55,5;55,5;55,2;55,7
        20;47,97;48,55;46,40;45,54;43,13
        21;56,12;56,30;56,91;50,94*;51,12*
        22;55,558;55,444;55,046;54,627;53,981
        23;54,4;54,3;54,3;53,9;54,6
        24;54,47;55,05;55,91;54,47;54,15
      participants.csv: |
        Code
        1
        2
        3
        4
        5
        6
        7
        8
        9
        10
        11
        12
        13
        14
        15
        16
        17
        18
        19
        20
        21
        22
        23
        24
    expect:
      - {at: precision/invited, printed: 24}
      - {at: precision/reported, printed: 21}
      - {at: precision/eliminated, printed: 3}
      - {at: precision/p, printed: 18}
      - {at: precision/mean, printed: 56.26}
      - {at: precision/s_r, printed: 0.87}
      - {at: precision/cv_r, printed: 1.55}
      - {at: precision/r, printed: 2.44}
      - {at: precision/s_R, printed: 2.29}
      - {at: precision/cv_R, printed: 4.06}
      - {at: precision/R, printed: 6.40}
      - {at: precision/gamma, printed: 2.62}
      - {at: precision/A_r, printed: 16}
      - {at: precision/A_R, printed: 29, right: 29.8}
      - {at: precision/cochran/flag, printed: outlier}
      - {at: precision/bartlett/flag, printed: not_applicable}
      - {at: precision/kruskal_wallis/flag, printed: outlier}
      - {at: precision/grubbs_single/flag, printed: none}
      - {at: precision/grubbs_double/flag, printed: none}
      - {at: precision/laboratories/1/grubbs_flag, printed: outlier}
      - {at: precision/laboratories/12/grubbs_flag, printed: outlier}
      - {at: precision/laboratories/3/k_flag, printed: outlier}
      - {at: precision/laboratories/6/k_flag, printed: outlier}
      - {at: precision/laboratories/20/k_flag, printed: straggler}
      - {at: precision/laboratories/3/h_flag, printed: outlier}
      - {at: precision/laboratories/20/h_flag, printed: outlier}
      - {at: precision/laboratories/8/h_flag, printed: straggler}
      - {at: precision/laboratories/13/h_flag, printed: straggler}

  - id: precision-table-11
    title: {en: "Food example: means and standard deviations", de: "Lebensmittelbeispiel: Mittelwerte und Standardabweichungen"}
    where: {en: "table 11", de: "Tabelle 11"}
    round: *study
    tables: *food
    expect:
      - {at: precision/laboratories/20/mean, printed: 46.318}
      - {at: precision/laboratories/20/s, printed: 2.150}
      - {at: precision/laboratories/8/mean, printed: 48.300}
      - {at: precision/laboratories/8/s, printed: 0.542}
      - {at: precision/laboratories/23/mean, printed: 54.300}
      - {at: precision/laboratories/23/s, printed: 0.255}
      - {at: precision/laboratories/7/mean, printed: 54.496}
      - {at: precision/laboratories/7/s, printed: 1.056}
      - {at: precision/laboratories/17/mean, printed: 54.728}
      - {at: precision/laboratories/17/s, printed: 0.247}
      - {at: precision/laboratories/24/mean, printed: 54.810}
      - {at: precision/laboratories/24/s, printed: 0.695}
      - {at: precision/laboratories/12/mean, printed: 54.926}
      - {at: precision/laboratories/12/s, printed: 0.612}
      - {at: precision/laboratories/22/mean, printed: 54.932}
      - {at: precision/laboratories/22/s, printed: 0.645}
      - {at: precision/laboratories/6/mean, printed: 55.416}
      - {at: precision/laboratories/6/s, printed: 2.651}
      - {at: precision/laboratories/2/mean, printed: 55.508}
      - {at: precision/laboratories/2/s, printed: 0.529}
      - {at: precision/laboratories/18/mean, printed: 55.560}
      - {at: precision/laboratories/18/s, printed: 0.261}
      - {at: precision/laboratories/14/mean, printed: 55.714}
      - {at: precision/laboratories/14/s, printed: 0.611}
      - {at: precision/laboratories/10/mean, printed: 55.800}
      - {at: precision/laboratories/10/s, printed: 0.000}
      - {at: precision/laboratories/16/mean, printed: 55.978}
      - {at: precision/laboratories/16/s, printed: 0.700}
      - {at: precision/laboratories/21/mean, printed: 56.443}
      - {at: precision/laboratories/21/s, printed: 0.414}
      - {at: precision/laboratories/1/mean, printed: 57.458}
      - {at: precision/laboratories/1/s, printed: 0.066}
      - {at: precision/laboratories/9/mean, printed: 57.624}
      - {at: precision/laboratories/9/s, printed: 1.029}
      - {at: precision/laboratories/15/mean, printed: 57.693}
      - {at: precision/laboratories/15/s, printed: 0.229}
      - {at: precision/laboratories/4/mean, printed: 57.844}
      - {at: precision/laboratories/4/s, printed: 0.501}
      - {at: precision/laboratories/13/mean, printed: 63.332}
      - {at: precision/laboratories/13/s, printed: 0.787}
      - {at: precision/laboratories/3/mean, printed: 65.330}
      - {at: precision/laboratories/3/s, printed: 4.233}

  - id: precision-table-13
    title: {en: "Food example: calculation alternatives", de: "Lebensmittelbeispiel: Berechnungsalternativen"}
    where: {en: "table 13", de: "Tabelle 13"}
    round: *study
    tables: *food
    expect:
      - {at: precision/alternatives/none/mean, printed: 55.817}
      - {at: precision/alternatives/none/s_r, printed: 1.342}
      - {at: precision/alternatives/none/s_R, printed: 4.238}
      - {at: precision/alternatives/none/r, printed: 3.758, right: 3.757}
      - {at: precision/alternatives/none/R, printed: 11.866, right: 11.865}
      - {at: precision/alternatives/3/mean, printed: 55.317}
      - {at: precision/alternatives/3/s_r, printed: 0.970}
      - {at: precision/alternatives/3/s_R, printed: 3.593}
      - {at: precision/alternatives/3/r, printed: 2.716}
      - {at: precision/alternatives/3/R, printed: 10.061}
      - {at: precision/alternatives/20/mean, printed: 56.317}
      - {at: precision/alternatives/20/s_r, printed: 1.285}
      - {at: precision/alternatives/20/s_R, printed: 3.672}
      - {at: precision/alternatives/20/r, printed: 3.597}
      - {at: precision/alternatives/20/R, printed: 10.283}
      - {at: precision/alternatives/3+6/mean, printed: 55.311}
      - {at: precision/alternatives/3+6/s_r, printed: 0.773}
      - {at: precision/alternatives/3+6/s_R, printed: 3.654}
      - {at: precision/alternatives/3+6/r, printed: 2.165}
      - {at: precision/alternatives/3+6/R, printed: 10.231}
      - {at: precision/alternatives/3+13/mean, printed: 54.871}
      - {at: precision/alternatives/3+13/s_r, printed: 0.979}
      - {at: precision/alternatives/3+13/s_R, printed: 3.108}
      - {at: precision/alternatives/3+13/r, printed: 2.742}
      - {at: precision/alternatives/3+13/R, printed: 8.702}
      - {at: precision/alternatives/3+20/mean, printed: 55.817}
      - {at: precision/alternatives/3+20/s_r, printed: 0.856}
      - {at: precision/alternatives/3+20/s_R, printed: 2.906}
      - {at: precision/alternatives/3+20/r, printed: 2.398}
      - {at: precision/alternatives/3+20/R, printed: 8.136}
      - {at: precision/alternatives/8+20/mean, printed: 56.763}
      - {at: precision/alternatives/8+20/s_r, printed: 1.314}
      - {at: precision/alternatives/8+20/s_R, printed: 3.206}
      - {at: precision/alternatives/8+20/r, printed: 3.679}
      - {at: precision/alternatives/8+20/R, printed: 8.976}
      - {at: precision/alternatives/3+6+13/mean, printed: 54.839}
      - {at: precision/alternatives/3+6+13/s_r, printed: 0.772}
      - {at: precision/alternatives/3+6+13/s_R, printed: 3.147}
      - {at: precision/alternatives/3+6+13/r, printed: 2.163}
      - {at: precision/alternatives/3+6+13/R, printed: 8.813}
      - {at: precision/alternatives/3+6+20/mean, printed: 55.840}
      - {at: precision/alternatives/3+6+20/s_r, printed: 0.598}
      - {at: precision/alternatives/3+6+20/s_R, printed: 2.937}
      - {at: precision/alternatives/3+6+20/r, printed: 1.675}
      - {at: precision/alternatives/3+6+20/R, printed: 8.223}
      - {at: precision/alternatives/3+8+20/mean, printed: 56.259}
      - {at: precision/alternatives/3+8+20/s_r, printed: 0.872}
      - {at: precision/alternatives/3+8+20/s_R, printed: 2.286}
      - {at: precision/alternatives/3+8+20/r, printed: 2.441}
      - {at: precision/alternatives/3+8+20/R, printed: 6.400}
      - {at: precision/alternatives/3+13+20/mean, printed: 55.374}
      - {at: precision/alternatives/3+13+20/s_r, printed: 0.860}
      - {at: precision/alternatives/3+13+20/s_R, printed: 2.283}
      - {at: precision/alternatives/3+13+20/r, printed: 2.409}
      - {at: precision/alternatives/3+13+20/R, printed: 6.391}
      - {at: precision/alternatives/3+6+8+20/mean, printed: 56.311}
      - {at: precision/alternatives/3+6+8+20/s_r, printed: 0.601}
      - {at: precision/alternatives/3+6+8+20/s_R, printed: 2.273}
      - {at: precision/alternatives/3+6+8+20/r, printed: 1.684}
      - {at: precision/alternatives/3+6+8+20/R, printed: 6.365}
      - {at: precision/alternatives/3+6+13+20/mean, printed: 55.372}
      - {at: precision/alternatives/3+6+13+20/s_r, printed: 0.584}
      - {at: precision/alternatives/3+6+13+20/s_R, printed: 2.281}
      - {at: precision/alternatives/3+6+13+20/r, printed: 1.635}
      - {at: precision/alternatives/3+6+13+20/R, printed: 6.386}
      - {at: precision/alternatives/3+8+13+20/mean, printed: 55.817}
      - {at: precision/alternatives/3+8+13+20/s_r, printed: 0.877}
      - {at: precision/alternatives/3+8+13+20/s_R, printed: 1.416}
      - {at: precision/alternatives/3+8+13+20/r, printed: 2.455}
      - {at: precision/alternatives/3+8+13+20/R, printed: 3.964}
      - {at: precision/alternatives/3+6+8+13+20/mean, printed: 55.843}
      - {at: precision/alternatives/3+6+8+13+20/s_r, printed: 0.587}
      - {at: precision/alternatives/3+6+8+13+20/s_R, printed: 1.325}
      - {at: precision/alternatives/3+6+8+13+20/r, printed: 1.643}
      - {at: precision/alternatives/3+6+8+13+20/R, printed: 3.711}

  - id: precision-table-1
    title: {en: "Uncertainty A_r in %", de: "Unsicherheit A_r in %"}
    where: {en: "table 1", de: "Tabelle 1"}
    grid:
      function: A_r
      head: p n=2 n=3 n=4 n=5 n=6 n=8
      rows: |
        5 62.0 43.8 35.8 31.0 27.7 23.4
        6 56.6 40.0 32.7 28.3 25.3 21.4
        7 52.4 37.0 30.2 26.2 23.4 19.8
        8 49.0 34.6 28.3 24.5 21.9 18.5
        9 46.2 32.7 26.7 23.1 20.7 17.5
        10 43.8 31.0 25.3 21.9 19.6 16.6
        11 41.8 29.5 24.1 20.9 18.7 15.8
        12 40.0 28.3 23.1 20.0 17.9 15.1
        13 38.4 27.2 22.2 19.2 17.2 14.5
        14 37.0 26.2 21.4 18.5 16.6 14.0
        15 35.8 25.3 20.7 17.9 16.0 13.5
        16 34.6 24.5 20.0 17.3 15.5 13.1
        17 33.6 23.8 19.4 16.8 15.0 12.7
        18 32.7 23.1 18.9 16.3 14.6 12.3
        19 31.8 22.5 18.4 15.9 14.2 12.0
        20 31.0 21.9 17.9 15.5 13.9 11.7
        21 30.2 21.4 17.5 15.1 13.5 11.4
        22 29.5 20.9 17.1 14.8 13.2 11.2
        23 28.9 20.4 16.7 14.4 12.9 10.9
        24 28.3 20.0 16.3 14.1 12.7 10.7
        25 27.7 19.6 16.0 13.9 12.4 10.5
        30 25.3 17.9 14.6 12.7 11.3 9.6
        35 23.4 16.6 13.5 11.7 10.5 8.9
        40 21.9 15.5 12.7 11.0 9.8 8.3
        45 20.7 14.6 11.9 10.3 9.2 7.8
        50 19.6 13.9 11.3 9.8 8.8 7.4

  # The scan has lost one cell of each row under γ = 3, so n = 5 and n = 6 are left out there.
  - id: precision-table-2
    title: {en: "Uncertainty A_R in %", de: "Unsicherheit A_R in %"}
    where: {en: "table 2", de: "Tabelle 2"}
    grid:
      function: A_R
      head: p n=2,γ=2 n=3,γ=2 n=4,γ=2 n=5,γ=2 n=6,γ=2 n=8,γ=2 n=2,γ=3 n=3,γ=3 n=4,γ=3 n=5,γ=3 n=6,γ=3 n=8,γ=3 n=2,γ=5 n=3,γ=5 n=4,γ=5 n=5,γ=5 n=6,γ=5 n=8,γ=5
      rows: |
        5 61.1 58.2 56.7 55.8 55.2 54.4 65.5 64.2 63.6 . . 62.6 67.9 67.5 67.2 67.1 67.0 66.9
        6 54.7 52.1 50.7 49.9 49.4 48.6 58.6 57.5 56.9 . . 56.0 60.8 60.3 60.1 60.0 59.9 59.8
        7 49.9 47.6 46.3 45.6 45.1 44.4 53.5 52.5 51.9 . . 51.1 55.5 55.1 54.9 54.8 54.7 54.6
        8 46.2 44.0 42.9 42.2 41.7 41.1 49.5 48.6 48.1 . . 47.3 51.3 51.0 50.8 50.7 50.6 50.6
        9 43.3 41.2 40.1 39.5 39.0 38.5 46.3 45.4 45.0 . . 44.3 48.0 47.7 47.5 47.4 47.4 47.3
        10 40.8 38.8 37.8 37.2 36.8 36.3 43.7 42.8 42.4 . . 41.7 45.3 45.0 44.8 44.7 44.7 44.6
        11 38.7 36.9 35.9 35.3 34.9 34.4 41.5 40.6 40.2 . . 39.6 43.0 42.7 42.5 42.4 42.4 42.3
        12 36.9 35.1 34.2 33.7 33.3 32.8 39.5 38.7 38.4 . . 37.8 41.0 40.7 40.5 40.5 40.4 40.3
        13 35.3 33.6 32.8 32.2 31.9 31.4 37.8 37.1 36.7 . . 36.1 39.2 38.9 38.8 38.7 38.7 38.6
        14 34.0 32.3 31.5 31.0 30.6 30.2 36.4 35.6 35.3 . . 34.7 37.7 37.4 37.3 37.2 37.2 37.1
        15 32.7 31.2 30.3 29.8 29.5 29.1 35.0 34.3 34.0 . . 33.5 36.3 36.1 35.9 35.9 35.8 35.7
        16 31.6 30.1 29.3 28.8 28.5 28.1 33.9 33.2 32.8 . . 32.3 35.1 34.8 34.7 34.6 34.6 34.5
        17 30.6 29.1 28.4 27.9 27.6 27.2 32.8 32.1 31.8 . . 31.3 34.0 33.7 33.6 33.5 33.5 33.4
        18 29.7 28.3 27.5 27.1 26.8 26.4 31.8 31.2 30.9 . . 30.4 32.9 32.7 32.6 32.5 32.5 32.4
        19 28.9 27.5 26.8 26.3 26.0 25.7 30.9 30.3 30.0 . . 29.5 32.0 31.8 31.7 31.6 31.6 31.5
        20 28.1 26.7 26.1 25.6 25.3 25.0 30.1 29.5 29.2 . . 28.7 31.2 31.0 30.8 30.8 30.7 30.7
        21 27.4 26.1 25.4 25.0 24.7 24.3 29.3 28.7 28.4 . . 28.0 30.4 30.2 30.1 30.0 30.0 29.9
        22 26.7 25.4 24.8 24.4 24.1 23.8 28.6 28.0 27.8 . . 27.3 29.6 29.4 29.3 29.3 29.2 29.2
        23 26.1 24.9 24.2 23.8 23.5 23.2 28.0 27.4 27.1 . . 26.7 29.0 28.8 28.7 28.6 28.6 28.5
        24 25.5 24.3 23.7 23.3 23.0 22.7 27.3 26.8 26.5 . . 26.1 28.3 28.1 28.0 28.0 27.9 27.9
        25 25.0 23.8 23.2 22.8 22.5 22.2 26.8 26.2 26.0 . . 25.6 27.7 27.5 27.4 27.4 27.4 27.3
        30 22.7 21.7 21.1 20.7 20.5 20.2 24.3 23.9 23.6 . . 23.3 25.2 25.1 25.0 24.9 24.9 24.8
        35 21.0 20.0 19.5 19.2 18.9 18.7 22.5 22.0 21.8 . . 21.5 23.3 23.1 23.1 23.0 23.0 22.9
        40 19.6 18.7 18.2 17.9 17.7 17.4 21.0 20.6 20.4 . . 20.1 21.8 21.6 21.5 21.5 21.5 21.4
        45 18.5 17.6 17.1 16.8 16.7 16.4 19.8 19.4 19.2 . . 18.9 20.5 20.3 20.3 20.2 20.2 20.2
        50 17.5 16.7 16.2 16.0 15.8 15.6 18.7 18.4 18.2 . . 17.9 19.4 19.3 19.2 19.2 19.1 19.1

  # The source stops at eight replicates, and prints a dash (here: none) past that.
  - id: precision-table-3-r
    title: {en: "Replicates needed for A_r", de: "Erforderliche Messwerte für A_r"}
    where: {en: "table 3", de: "Tabelle 3"}
    grid:
      function: n_for_A_r
      tolerance: 0
      head: p A_r=20 A_r=30 A_r=40 A_r=50
      rows: |
        5 none 6 4 3
        6 none 5 4 3
        7 8 5 3 3
        8 8 4 3 2
        9 7 4 3 2
        10 6 4 3 2
        11 6 3 3 2
        12 6 3 3 2
        13 5 3 2 2
        14 5 3 2 2
        15 5 3 2 2
        16 5 3 2 2
        17 4 3 2 2
        18 4 3 2 2
        19 4 3 2 2
        20 4 3 2 2
        21 4 3 2 2
        22 4 2 2 2
        23 4 2 2 2
        24 4 2 2 2
        25 3 2 2 2
        30 3 2 2 2
        35 3 2 2 2
        40 3 2 2 2
        45 3 2 2 2
        50 2 2 2 2

  # The columns for γ = 3 and γ = 5 are shifted in the scan, and left out.
  - id: precision-table-3-R
    title: {en: "Replicates needed for A_R", de: "Erforderliche Messwerte für A_R"}
    where: {en: "table 3", de: "Tabelle 3"}
    grid:
      function: n_for_A_R
      tolerance: 0
      misprints: {"9, γ=2,A_R=40": 5}  # table 2 has 39.5 % for n = 5
      head: p γ=2,A_R=20 γ=2,A_R=30 γ=2,A_R=40 γ=2,A_R=50
      rows: |
        5 none none none none
        6 none none none 5
        7 none none none 2
        8 none none none 2
        9 none none none 2
        10 none none 3 2
        11 none none 2 2
        12 none none 2 2
        13 none none 2 2
        14 none none 2 2
        15 none 5 2 2
        16 none 4 2 2
        17 none 3 2 2
        18 none 2 2 2
        19 none 2 2 2
        20 none 2 2 2
        21 none 2 2 2
        22 none 2 2 2
        23 none 2 2 2
        24 none 2 2 2
        25 none 2 2 2
        30 none 2 2 2
        35 3 2 2 2
        40 2 2 2 2
        45 2 2 2 2
        50 2 2 2 2

  - id: precision-table-4-single
    title: {en: "Grubbs’ single test", de: "Grubbs-I-Test"}
    where: {en: "table 4", de: "Tabelle 4"}
    grid:
      function: grubbs_single
      tolerance: 0.001
      head: p α=0.01 α=0.05
      rows: |
        3 1.155 1.155
        4 1.496 1.481
        5 1.764 1.715
        6 1.973 1.887
        7 2.139 2.020
        8 2.274 2.126
        9 2.387 2.215
        10 2.482 2.290
        11 2.564 2.355
        12 2.636 2.412
        13 2.699 2.462
        14 2.755 2.507
        15 2.806 2.549
        16 2.852 2.585
        17 2.894 2.620
        18 2.932 2.651
        19 2.968 2.681
        20 3.001 2.709
        21 3.031 2.733
        22 3.060 2.758
        23 3.087 2.781
        24 3.112 2.802
        25 3.135 2.822
        26 3.157 2.841
        27 3.178 2.859
        28 3.199 2.876
        29 3.218 2.893
        30 3.236 2.908
        31 3.253 2.924
        32 3.270 2.938
        33 3.286 2.952
        34 3.301 2.965
        35 3.316 2.979
        36 3.330 2.991
        37 3.343 3.003
        38 3.356 3.014
        39 3.369 3.025
        40 3.381 3.036

  - id: precision-table-4-double
    title: {en: "Grubbs’ double test, which is looked up", de: "Grubbs-II-Test, nachgeschlagen"}
    where: {en: "table 4", de: "Tabelle 4"}
    grid:
      function: grubbs_double
      tolerance: 0
      head: p α=0.01 α=0.05
      rows: |
        4 0.0000 0.0002
        5 0.0018 0.0090
        6 0.0116 0.0349
        7 0.0308 0.0708
        8 0.0563 0.1101
        9 0.0851 0.1492
        10 0.1150 0.1864
        11 0.1448 0.2213
        12 0.1738 0.2537
        13 0.2016 0.2836
        14 0.2280 0.3112
        15 0.2530 0.3367
        16 0.2767 0.3603
        17 0.2990 0.3822
        18 0.3200 0.4025
        19 0.3398 0.4214
        20 0.3585 0.4391
        21 0.3761 0.4556
        22 0.3927 0.4711
        23 0.4085 0.4857
        24 0.4234 0.4994
        25 0.4376 0.5123
        26 0.4510 0.5245
        27 0.4638 0.5360
        28 0.4759 0.5470
        29 0.4875 0.5574
        30 0.4985 0.5672
        31 0.5091 0.5766
        32 0.5192 0.5856
        33 0.5288 0.5941
        34 0.5381 0.6023
        35 0.5469 0.6101
        36 0.5554 0.6175
        37 0.5636 0.6247
        38 0.5714 0.6316
        39 0.5789 0.6382
        40 0.5862 0.6445

  - id: precision-table-5
    title: {en: "Mandel’s k at 1 %", de: "Mandels k bei 1 %"}
    where: {en: "table 5", de: "Tabelle 5"}
    grid:
      function: mandel_k
      tolerance: 0.01
      head: p n=2,α=0.01 n=3,α=0.01 n=4,α=0.01 n=5,α=0.01 n=6,α=0.01 n=7,α=0.01 n=8,α=0.01
      rows: |
        3 1.71 1.64 1.58 1.53 1.49 1.46 1.43
        4 1.91 1.77 1.67 1.60 1.55 1.51 1.48
        5 2.05 1.85 1.73 1.65 1.59 1.55 1.51
        6 2.14 1.90 1.77 1.68 1.62 1.57 1.53
        7 2.20 1.94 1.79 1.70 1.63 1.58 1.54
        8 2.25 1.97 1.81 1.71 1.65 1.59 1.55
        9 2.29 1.99 1.82 1.73 1.66 1.60 1.56
        10 2.32 2.00 1.84 1.74 1.66 1.61 1.57
        11 2.34 2.01 1.85 1.74 1.67 1.62 1.57
        12 2.36 2.02 1.85 1.75 1.68 1.62 1.58
        13 2.38 2.03 1.86 1.76 1.68 1.63 1.58
        14 2.39 2.04 1.87 1.76 1.69 1.63 1.58
        15 2.41 2.05 1.87 1.76 1.69 1.63 1.59
        16 2.42 2.05 1.88 1.77 1.69 1.63 1.59
        17 2.44 2.06 1.88 1.77 1.69 1.64 1.59
        18 2.44 2.06 1.88 1.77 1.70 1.64 1.59
        19 2.44 2.07 1.89 1.78 1.70 1.64 1.59
        20 2.45 2.07 1.89 1.78 1.70 1.64 1.60
        21 2.46 2.07 1.89 1.78 1.70 1.64 1.60
        22 2.46 2.08 1.90 1.78 1.70 1.65 1.60
        23 2.47 2.08 1.90 1.78 1.71 1.65 1.60
        24 2.47 2.08 1.90 1.79 1.71 1.65 1.60
        25 2.47 2.08 1.90 1.79 1.71 1.65 1.60
        26 2.48 2.09 1.90 1.79 1.71 1.65 1.60
        27 2.48 2.09 1.90 1.79 1.71 1.65 1.60
        28 2.49 2.09 1.91 1.79 1.71 1.65 1.60
        29 2.49 2.09 1.91 1.79 1.71 1.65 1.60
        30 2.49 2.10 1.91 1.79 1.71 1.65 1.61

  - id: precision-table-6
    title: {en: "Mandel’s k at 5 %", de: "Mandels k bei 5 %"}
    where: {en: "table 6", de: "Tabelle 6"}
    grid:
      function: mandel_k
      tolerance: 0.01
      head: p n=2,α=0.05 n=3,α=0.05 n=4,α=0.05 n=5,α=0.05 n=6,α=0.05 n=7,α=0.05 n=8,α=0.05
      rows: |
        3 1.65 1.53 1.45 1.40 1.37 1.34 1.32
        4 1.76 1.59 1.50 1.44 1.40 1.37 1.35
        5 1.81 1.62 1.53 1.46 1.42 1.39 1.36
        6 1.85 1.64 1.54 1.48 1.43 1.40 1.37
        7 1.87 1.66 1.55 1.49 1.44 1.41 1.38
        8 1.88 1.67 1.56 1.50 1.45 1.41 1.38
        9 1.90 1.68 1.57 1.50 1.45 1.42 1.39
        10 1.90 1.68 1.57 1.50 1.46 1.42 1.39
        11 1.91 1.69 1.58 1.51 1.46 1.42 1.39
        12 1.92 1.69 1.58 1.51 1.46 1.42 1.40
        13 1.92 1.69 1.58 1.51 1.46 1.43 1.40
        14 1.92 1.70 1.59 1.52 1.47 1.43 1.40
        15 1.93 1.70 1.59 1.52 1.47 1.43 1.40
        16 1.93 1.70 1.59 1.52 1.47 1.43 1.40
        17 1.93 1.70 1.59 1.52 1.47 1.43 1.40
        18 1.93 1.71 1.59 1.52 1.47 1.43 1.40
        19 1.93 1.71 1.59 1.52 1.47 1.43 1.40
        20 1.94 1.71 1.59 1.52 1.47 1.43 1.40
        21 1.94 1.71 1.60 1.52 1.47 1.44 1.41
        22 1.94 1.71 1.60 1.52 1.47 1.44 1.41
        23 1.94 1.71 1.60 1.53 1.47 1.44 1.41
        24 1.94 1.71 1.60 1.53 1.48 1.44 1.41
        25 1.94 1.71 1.60 1.53 1.48 1.44 1.41
        26 1.94 1.71 1.60 1.53 1.48 1.44 1.41
        27 1.94 1.71 1.60 1.53 1.48 1.44 1.41
        28 1.94 1.71 1.60 1.53 1.48 1.44 1.41
        29 1.94 1.72 1.60 1.53 1.48 1.44 1.41
        30 1.94 1.72 1.60 1.53 1.48 1.44 1.41

  - id: precision-table-7
    title: {en: "Cochran’s test", de: "Cochran-Test"}
    where: {en: "table 7", de: "Tabelle 7"}
    grid:
      function: cochran
      tolerance: 0.004
      head: p n=2,α=0.01 n=2,α=0.05 n=3,α=0.01 n=3,α=0.05 n=4,α=0.01 n=4,α=0.05 n=5,α=0.01 n=5,α=0.05 n=6,α=0.01 n=6,α=0.05
      rows: |
        2 . . 0.995 0.975 0.979 0.939 0.959 0.906 0.937 0.877
        3 0.993 0.967 0.942 0.871 0.883 0.798 0.834 0.746 0.793 0.707
        4 0.968 0.906 0.864 0.768 0.781 0.684 0.721 0.629 0.676 0.590
        5 0.928 0.841 0.788 0.684 0.696 0.598 0.633 0.544 0.588 0.506
        6 0.883 0.781 0.722 0.616 0.626 0.532 0.564 0.480 0.520 0.445
        7 0.838 0.727 0.664 0.561 0.568 0.480 0.508 0.431 0.466 0.397
        8 0.794 0.680 0.615 0.516 0.521 0.438 0.463 0.391 0.423 0.360
        9 0.754 0.638 0.573 0.478 0.481 0.403 0.425 0.358 0.387 0.329
        10 0.718 0.602 0.536 0.445 0.447 0.373 0.393 0.331 0.357 0.303
        11 0.684 0.570 0.504 0.417 0.418 0.348 0.366 0.308 0.332 0.281
        12 0.653 0.541 0.475 0.392 0.392 0.326 0.343 0.288 0.310 0.262
        13 0.624 0.515 0.450 0.371 0.369 0.307 0.322 0.271 0.291 0.243
        14 0.599 0.492 0.427 0.352 0.349 0.291 0.304 0.255 0.274 0.232
        15 0.575 0.471 0.407 0.335 0.332 0.276 0.288 0.242 0.259 0.220
        16 0.553 0.452 0.388 0.319 0.316 0.262 0.274 0.230 0.246 0.208
        17 0.532 0.434 0.372 0.305 0.301 0.250 0.261 0.219 0.234 0.198
        18 0.514 0.418 0.356 0.293 0.288 0.240 0.249 0.209 0.223 0.189
        19 0.496 0.403 0.343 0.281 0.276 0.230 0.238 0.200 0.214 0.181
        20 0.480 0.389 0.330 0.270 0.265 0.220 0.229 0.192 0.205 0.174
        21 0.465 0.377 0.318 0.261 0.255 0.212 0.220 0.185 0.197 0.167
        22 0.450 0.365 0.307 0.252 0.246 0.204 0.212 0.178 0.189 0.160
        23 0.437 0.354 0.297 0.243 0.238 0.197 0.204 0.172 0.182 0.155
        24 0.425 0.343 0.287 0.235 0.230 0.191 0.197 0.166 0.176 0.149
        25 0.413 0.334 0.278 0.228 0.222 0.185 0.190 0.160 0.170 0.144
        26 0.402 0.325 0.270 0.221 0.215 0.179 0.184 0.155 0.164 0.140
        27 0.391 0.316 0.262 0.215 0.209 0.173 0.179 0.150 0.159 0.135
        28 0.382 0.308 0.255 0.209 0.202 0.168 0.173 0.146 0.154 0.131
        29 0.372 0.300 0.248 0.203 0.196 0.164 0.168 0.142 0.150 0.127
        30 0.363 0.293 0.241 0.198 0.191 0.159 0.164 0.138 0.145 0.124
        31 0.355 0.286 0.235 0.193 0.186 0.155 0.159 0.134 0.141 0.120
        32 0.347 0.280 0.229 0.188 0.181 0.151 0.155 0.131 0.138 0.117
        33 0.339 0.273 0.224 0.184 0.177 0.147 0.151 0.127 0.134 0.114
        34 0.332 0.267 0.218 0.179 0.172 0.144 0.147 0.124 0.131 0.111
        35 0.325 0.262 0.213 0.175 0.168 0.140 0.144 0.121 0.127 0.108
        36 0.318 0.256 0.208 0.172 0.165 0.137 0.140 0.118 0.124 0.106
        37 0.312 0.251 0.204 0.168 0.161 0.134 0.137 0.116 0.121 0.103
        38 0.306 0.246 0.200 0.164 0.157 0.131 0.134 0.113 0.119 0.101
        39 0.300 0.242 0.196 0.161 0.154 0.129 0.131 0.111 0.116 0.099
        40 0.294 0.237 0.192 0.158 0.151 0.126 0.128 0.108 0.114 0.097

  - id: precision-table-8
    title: {en: "χ² distribution", de: "χ²-Verteilung"}
    where: {en: "table 8", de: "Tabelle 8"}
    grid:
      function: chi_squared
      head: f α=0.01 α=0.05
      rows: |
        3 11.3 7.8
        4 13.3 9.5
        5 15.1 11.1
        6 16.8 12.6
        7 18.5 14.1
        8 20.1 15.5
        9 21.7 16.9
        10 23.2 18.3
        11 24.7 19.7
        12 26.2 21.0
        13 27.7 22.4
        14 29.1 23.7
        15 30.6 25.0
        16 32.0 26.3
        17 33.4 27.6
        18 34.8 28.9
        19 36.2 30.1
        20 37.6 31.4
        21 38.9 32.7
        22 40.3 33.9
        23 41.6 35.2
        24 43.0 36.4
        25 44.3 37.7
        26 45.6 38.9
        27 47.0 40.1
        28 48.3 41.3
        29 49.6 42.6
        30 50.9 43.8
        40 63.7 55.8
        50 76.2 67.5

  - id: precision-table-9
    title: {en: "Mandel’s h", de: "Mandels h"}
    where: {en: "table 9", de: "Tabelle 9"}
    grid:
      function: mandel_h
      tolerance: 0.01
      head: p α=0.01 α=0.05
      rows: |
        3 1.15 1.15
        4 1.49 1.42
        5 1.72 1.57
        6 1.87 1.66
        7 1.98 1.71
        8 2.06 1.75
        9 2.13 1.78
        10 2.18 1.80
        11 2.22 1.82
        12 2.25 1.83
        13 2.27 1.84
        14 2.30 1.85
        15 2.32 1.86
        16 2.33 1.86
        17 2.35 1.87
        18 2.36 1.88
        19 2.37 1.88
        20 2.39 1.89
        21 2.39 1.89
        22 2.40 1.89
        23 2.41 1.90
        24 2.42 1.90
        25 2.42 1.90
        26 2.43 1.90
        27 2.44 1.91
        28 2.44 1.91
        29 2.45 1.91
        30 2.45 1.91
