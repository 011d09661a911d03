set xlabel "entry, in the order of the tables"
set ylabel "computed − published, in last digits"
set xrange [0:*] noextend
set offsets 0, 2, 0, 0
set yrange [-0.6:1.25]
set ytics 0.5
set object rectangle from graph 0, first 0 to graph 1, first 1 behind \
  fillcolor "#eaf2f8" fillstyle solid noborder
set key bottom left maxrows 2
names = "'Table 1' 'Table 2' 'marked §' 'row IMFA'"
plot for [i=1:4] "differences.dat" using 1:($3 == i ? $2 : NaN) with points linetype i \
  title word(names, i)
