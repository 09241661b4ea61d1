# Defaults for `evaluation` in comparisons between calibration laboratories.
# Copy this file, change it, and name your copy under `profile` in the round file.
#
# No `method` is set: it is the power-moderated mean, or the reference laboratory if a round names only that.
# No `eligible` is set: only accredited results enter as soon as a result or the register states accreditation.
scheme: calibration
score: En
limit: inclusive
minimum_results: 4
correlation: yes
stability_criterion: uncertainty
