-- Runs three papers' methods on one station's `observations`.
.output $SCRATCH/papers.txt
.read sql/papers/hejase-assi.sql
.read sql/papers/assi-jama.sql
.read sql/papers/al-ghamdi.sql
.output
.mode list
.headers off
