# A German mass comparison against a reference laboratory, with a drifting weight.
# The provider, the laboratories and their results are invented. The drift of the 100 mg weight follows an example
# in the seminar slides of Schnelle-Werner, Schiering and Wübbeler (2018).
number: EP 2026/07
title: Konventioneller Wägewert von Gewichtstücken, 100 mg bis 1 kg
language: de
provider:
  name: Beispiel-Eignungsprüfungen (erfunden)
  address: Beispielweg 1, Musterstadt
  email: ep@anbieter.example
coordinator: {name: Koordinationsstelle, email: ep@anbieter.example}
authoriser: {name: Qualitätsstelle, role: Leitung Eignungsprüfungen}
item:
  name: Vier Gewichtstücke der Klasse E1
  serial: G-0815
  description: Austenitischer Stahl, angenommene Dichte 8000 kg/m³.
comment_deadline: 30.06.2026
participants: teilnehmer.csv
results: ergebnisse/*

measurands:
  - id: masse
    name: Konventioneller Wägewert
    unit: g
    deviation_unit: µg
    points:
      - {id: 100 mg, nominal: 0.1}
      - {id: 1 g, nominal: 1}
      - {id: 100 g, nominal: 100}
      - {id: 1 kg, nominal: 1000}

evaluation:
  reference: R

stability:
  results: stabilitaet.csv
  discussion: >
    Das 100-mg-Gewichtstück hat zwischen Eingangs- und Rückmessung 0,8 µg verloren, vermutlich durch Abrieb.
    Da der Zeitpunkt nicht bekannt ist, wird für alle Teilnehmer eine Rechteckverteilung angesetzt.

texts:
  remarks: Alle Labore und Ergebnisse dieses Beispiels sind erfunden.
