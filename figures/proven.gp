set terminal svg size 640,220 dynamic font "Helvetica,Arial,sans-serif,15" background "white"
set xlabel "J_x / J_z"
set ylabel "J_y / J_x"
set xrange [0.05:1.05]
set yrange [0.125:1.125]
set xtics 0.1
set ytics 0.25
unset grid
plot "proven.dat" using 1:($3 < 1 ? $2 : NaN):(0.048):(0.118) with boxxyerror \
       fillcolor "#bfe0f2" fillstyle solid noborder, \
     "proven.dat" using 1:2:($3 < 1 ? sprintf("%.3f", 100 * (1 - $3)) : "·") with labels font ",13"
