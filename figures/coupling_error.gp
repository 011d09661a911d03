set terminal svg size 640,300 dynamic font "Helvetica,Arial,sans-serif,15" background "white"
set logscale x
set xlabel "true J_x / J_z, with J_y = J_x"
set ylabel "J_x too low, per cent"
set xrange [1e-5:1]
set yrange [0:30]
set ytics 10
set format x "10^{%T}"
set key outside right center samplen 1.5
plot "coupling_error.dat" using 1:2 with lines linetype 3 title "LCA (16)", \
     "coupling_error.dat" using 1:3 with lines linetype 5 dashtype 2 title "ELCA", \
     "coupling_error.dat" using 1:4 with lines linetype 6 linewidth 2.5 title "the paper (1)"
