
# `make demo` appends this to the round file after the draft, and later takes 35.csv from this folder for a revision.
comments:
  - participant: "52"
    text: Was the current measured with the guard connected to the low terminal?
    response: Yes, by the pilot. The protocol left the guard to each laboratory’s procedure.
