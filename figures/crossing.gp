stats "crossing.dat" index 1 using 1 name "paper" nooutput
stats "crossing.dat" index 1 using 2 name "truth" nooutput
set xlabel "kT / J"
set ylabel "L κ_L"
set xrange [4.4:4.8]
set key top left invert
set for [i=1:2] arrow i from first (i == 1 ? paper_min : truth_min), graph 0 rto graph 0, 1 \
  nohead dashtype 2 linecolor "#555555"
set label "the paper's T_c" at first paper_min, graph 0.06 offset 0.5, 0
set label "true T_c" at first truth_min, graph 0.06 offset 0.5, 0
plot for [size=2:5] "crossing.dat" index 0 using 1:size with linespoints linetype size - 1 \
  title sprintf("%d × %d", size, size)
