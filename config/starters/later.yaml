# Never edit a laboratory's file. Record what you decide, and the report will say so.
# decisions:
#   - action: correct            # or reject, exclude, withdraw, confirm
#     participant: L41
#     factor: 1000               # or value: and uncertainty:
#     reason: Reported in the wrong unit, as the participant confirmed.

# After the draft. A comment is open, and holds up the final, until it has a response.
# comments:
#   - participant: L17
#     text: Please state the warm-up time.
#     response: It was two hours.
