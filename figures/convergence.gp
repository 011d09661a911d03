set terminal svg size 640,340 dynamic font "Helvetica,Arial,sans-serif,15" background "white"
set logscale y
set xlabel "sizes"
set ylabel "error in T_c, per cent"
set xrange [2.85:6.15]
set yrange [0.04:5]
set xtics ("2 and 3" 3, "3 and 4" 4, "4 and 5" 5, "5 and 6" 6)
set ytics (0.05, 0.1, 0.2, 0.5, 1, 2, 5)
set rmargin 12
dashes(i) = i % 2 ? 1 : 2
plot for [i=0:5] "convergence.dat" index i using 1:2 with linespoints linetype i / 2 + 1 \
       dashtype dashes(i), \
     for [i=0:4:2] "convergence.dat" index i every ::3 using 1:(0.85 * $2):(sprintf("J_x = %g", $3)) \
       with labels left offset 1.5, 0 textcolor linetype i / 2 + 1
