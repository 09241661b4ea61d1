# The headers that stand for each column. Case, spaces, underscores and full stops do not matter.
results:
  participant: [participant, participant code, participant id, code, lab, lab code, lab id, lab no, laboratory,
                laboratory code, Teilnehmer, Teilnehmercode, Teilnehmernummer, Labor, Laborcode, Labor Nr, Lab Nr,
                Labornummer, Laboratorium, Kennung]
  measurand: [measurand, quantity, analyte, parameter, Messgröße, Messgroesse, Größe, Merkmal, Analyt]
  point: [point, measuring point, measurement point, level, sample, Punkt, Messpunkt, Stützpunkt, Stuetzpunkt,
          Kalibrierpunkt, Niveau, Merkmalsniveau, Probe]
  nominal: [nominal, nominal value, set point, Nennwert, Nominalwert, Sollwert, Kalibrierwert]
  value: [value, result, measured value, reading, Wert, Messwert, Ergebnis, Messergebnis, Istwert]
  unit: [unit, units, value unit, Einheit, Maßeinheit]
  uncertainty: [uncertainty, U, expanded uncertainty, measurement uncertainty, Unsicherheit, Messunsicherheit, MU,
                erweiterte Messunsicherheit, erweiterte Unsicherheit, erw Messunsicherheit, ±, ± U, +/-, U95,
                uncertainty U, expanded uncertainty U, Messunsicherheit U, erweiterte Messunsicherheit U]
  standard_uncertainty: [standard uncertainty, Standardunsicherheit, Standardmessunsicherheit, standard uncertainty u,
                         Standardunsicherheit u, Standardmessunsicherheit u]
  uncertainty_unit: [uncertainty unit, unit of uncertainty, U unit, unit U, Einheit der Messunsicherheit,
                     Einheit der Unsicherheit, Einheit Messunsicherheit, Einheit Unsicherheit, Einheit U,
                     Unsicherheitseinheit]
  k: [k, coverage factor, k factor, Erweiterungsfaktor, k Faktor]
  distribution: [distribution, Verteilung]
  dof: [dof, degrees of freedom, Freiheitsgrade, Freiheitsgrad]
  accredited: [accredited, accreditation, akkreditiert, Akkreditierung]
  cmc: [cmc, kleinste angebbare Messunsicherheit]
  method: [method, measuring method, Methode, Verfahren, Messverfahren]
  date: [date, measurement date, date of measurement, Datum, Messdatum]
  replicate: [replicate, repeat, repetition, rep, run, Wiederholung, Wdh, Replikat, Bestimmung, Messung]
  item: [item, bottle, Gebinde, Flasche, Prüfgegenstand]

register:
  code: [code, participant, participant code, participant id, lab code, lab id, lab no, laboratory code, Teilnehmer,
         Teilnehmercode, Teilnehmernummer, Laborcode, Labor Nr, Lab Nr, Labornummer, Kennung]
  name: [name, participant name, company, Firma, Teilnehmername]
  contact: [contact, contact person, Kontakt, Ansprechpartner, Ansprechperson]
  email: [email, mail, email address, E-Mail-Adresse]
  laboratory: [laboratory, organisation, organization, Labor, Laboratorium]
  in_reference: [in reference, im Referenzwert, in Referenz]
  accredited: [accredited, accreditation, akkreditiert, Akkreditierung]
  traceable_to: [traceable to, traceability, rückgeführt auf, Rückführung]
  date: [date, measurement date, date of measurement, Datum, Messdatum]
  until: [until, bis]
  group: [group, stability group, Gruppe, Stabilitätsgruppe]

# Columns that hold no data and are passed over without a warning.
notes: [comment, comments, remark, remarks, note, notes, Bemerkung, Bemerkungen, Kommentar, Anmerkung]

# What a spreadsheet computes beside or below the data. Such a row or column is no participant.
summaries: [mean, average, median, sum, total, sd, s, std, stdev, std dev, standard deviation, rsd, min, max, n,
            Mittelwert, Mittel, Summe, Gesamt, Standardabweichung, Stabw]

distributions:
  normal: [normal, gauss, gaussian, Normalverteilung, normalverteilt]
  t: [t, student, student t, t Verteilung]
  rectangular: [rectangular, uniform, Rechteck, Rechteckverteilung, Gleichverteilung]
  triangular: [triangular, Dreieck, Dreieckverteilung, Dreiecksverteilung]
  arcsine: [arcsine, arcsin, U, U shaped, U förmig, U Verteilung]
  other: [other, andere, sonstige]

blanks: ["-", "–", "—", "--", n/a, n.a., na, k.a., k. a.]
