;;; isingtc-diagrams.el --- A picture for each new object of the article  -*- lexical-binding: t -*-

;;; Commentary:

;; What has data is drawn from the report.  Plots with axes are gnuplot's, in figures/.

;;; Code:

(require 'isingtc-cluster)
(require 'isingtc-facts)

(defun isingtc--report-numbers (name)
  "Return the rows of the report's table NAME as numbers."
  (mapcar (lambda (row) (mapcar #'string-to-number row)) (isingtc-report-rows name)))

(defun isingtc--draw-lattice ()
  "Draw a piece of the lattice, with a 2 x 2 bar picked out."
  (cl-labels ((at (x y z) (list (+ 44 (* 62 z) (* 23 x)) (- 176 (* 60 y) (* 19 x))))
              (each-site (width draw)
                (cl-loop for x downfrom (1- width) to 0
                         do (dotimes (y width) (dotimes (z 6) (funcall draw x y z)))))
              (piece (width classes spin radius)
                (each-site width (lambda (x y z)
                                   (cl-loop for class in classes
                                            for inside in (list (< (1+ x) width) (< (1+ y) width) (< z 5))
                                            for end in (list (at (1+ x) y z) (at x (1+ y) z) (at x y (1+ z)))
                                            when inside do (isingtc-svg-line class (at x y z) end))))
                (each-site width (lambda (x y z) (isingtc-svg-spin spin (at x y z) radius)))))
    (piece 3 '("faint" "faint" "faint") "faint" 3)
    (cl-loop for z in '(2 3) for name in '("σ" "σ′")
             do (isingtc-svg-line "shade" (at 0 0 z) (at 1 0 z) (at 1 1 z) (at 0 1 z))
             (isingtc-svg-text "" (at 0 -0.3 z) name))
    (dotimes (i 4)
      (isingtc-svg-line "z dashed" (at (% i 2) (/ i 2) -0.6) (at (% i 2) (/ i 2) 0))
      (isingtc-svg-line "z dashed" (at (% i 2) (/ i 2) 5) (at (% i 2) (/ i 2) 5.9)))
    (piece 2 '("x" "y" "z") "" 5)
    (isingtc-svg-text "x" (at 0.4 1.42 0.06) "J_x")
    (isingtc-svg-text "y" (at 0 0.6 -0.25) "J_y")
    (isingtc-svg-text "z" (at 0 -0.25 0.5) "J_z")))

(defun isingtc--draw-cross-section ()
  "Draw one state of the 2 x 2 layer, and its images under the three symmetries."
  (cl-loop
   for spins in (isingtc--report-numbers "images")
   for name in '("a state" "mirror x" "mirror y" "spin flip")
   for left from 44 by 104 for right = (+ left 56) for middle = (+ left 28)
   do (isingtc-svg-path "x" "M%d 36H%dM%d 92H%d" left right left right)
   (isingtc-svg-path "y" "M%d 36V92M%d 36V92" left right)
   (pcase name
     ("mirror x" (isingtc-svg-path "dashed" "M%d 14V114" middle))
     ("mirror y" (isingtc-svg-path "dashed" "M%d 64h96" (- left 20))))
   (cl-loop for spin in spins for site from 1 for class = (if (< spin 0) "down" "up")
            for point in `((,left 36) (,right 36) (,right 92) (,left 92))
            do (isingtc-svg-spin class point 12)
            (isingtc-svg-text class point (number-to-string site)))
   (isingtc-svg-text "" (list middle 130) name))
  (isingtc-svg-text "x" '(72 19) "J_x")
  (isingtc-svg-text "y" '(26 64) "J_y"))

(defun isingtc--draw-matrix (name left largest)
  "Draw the report's matrix NAME from LEFT on, at full colour for LARGEST."
  (cl-loop for row in (isingtc--report-numbers name) for top from 8 by 12
           do (cl-loop for element in row for x from left by 12
                       unless (zerop element)
                       do (insert (format "<rect x=\"%d\" y=\"%d\" width=\"11\" height=\"11\" \
fill=\"#0072b2\" opacity=\"%.2f\"/>\n" x top (sqrt (/ (abs element) largest))))))
  (isingtc-svg-path "faint" "M%g 6.5h194v194h-194z" (- left 1.5)))

(defun isingtc--draw-blocks ()
  "Draw the 16 x 16 matrix before and after symmetry splits it."
  (let ((largest (apply #'max (apply #'append (isingtc--report-numbers "matrix-split")))))
    (isingtc--draw-matrix "matrix" 8 largest)
    (isingtc--draw-matrix "matrix-split" 240 largest))
  (cl-loop with corner = 0
           for size in (car (isingtc--report-numbers "block-sizes")) for side = (* 12 size)
           for number from 1
           do (isingtc-svg-path "" "M%g %gh%dv%dh-%dz" (+ 239.5 corner) (+ 7.5 corner) side side side)
           (when (<= number 2)
             (isingtc-svg-text "" (list (+ 254 corner side) (+ 6 corner (/ side 2)))
                               (format "λ_%d" number)))
           (cl-incf corner side))
  (isingtc-svg-text "" '(220 102) "→")
  (isingtc-svg-text "" '(104 218) "state by state")
  (isingtc-svg-text "" '(336 218) "sorted by parities"))

(defun isingtc--draw-doubling ()
  "Draw periodic rows of three spins and of two, and the bond that results."
  (isingtc-svg-path "x" "M25 70H125M25 70C25 10 125 10 125 70M195 70H265M195 70C195 20 265 20 265 70")
  (isingtc-svg-path "x thick" "M340 70H410")
  (dolist (x '(25 75 125 195 265 340 410)) (isingtc-svg-spin "" (list x 70) 8))
  (cl-loop for (x y text) in '((50 86 "J_x") (100 86 "J_x") (75 11 "J_x") (230 86 "J_x")
                               (230 18 "J_x") (375 86 "2J_x"))
           do (isingtc-svg-text "x" (list x y) text))
  (cl-loop for (x y text) in '((302 70 "=") (75 116 "a ring of three") (230 116 "a ring of two")
                               (375 116 "one bond"))
           do (isingtc-svg-text "" (list x y) text)))

(defun isingtc--draw-enclosure ()
  "Draw the interval round the isotropic root, one digit after another."
  (let ((root (cadr (assoc "table1:1.0:1" (isingtc-report-rows "facts")))))
    (dotimes (row 4)
      (let* ((y (+ 28 (* 66 row)))
             (low (string-to-number (substring root 0 (+ 2 row))))
             (digit (- (aref root (+ 2 row)) ?0))
             (left (+ 70 (* 30 digit))))
        (when (< row 3)
          (isingtc-svg-line "shade" (list left y) (list (+ left 30) y)
                            (list 370 (+ y 66)) (list 70 (+ y 66))))
        (isingtc-svg-path "" "M70 %dH370" y)
        (isingtc-svg-path "x thick" "M%d %dh30" left y)
        (dotimes (tick 11)
          (let ((x (+ 70 (* 30 tick))))
            (isingtc-svg-path "" "M%d %dv8" x (- y 4))
            (isingtc-svg-text (if (> tick digit) "y" "x") (list x (- y 14)) (if (> tick digit) "+" "−"))))
        (cl-loop for x in '(40 400) for end in (list low (+ low (expt 0.1 row)))
                 do (isingtc-svg-text "" (list x y) (format (format "%%.%df" row) end)))
        (when (= row 3)
          (isingtc-svg-text "" (list (+ left 15) (+ y 20)) (concat (substring root 0 6) "…")))))))

(defun isingtc--draw-step ()
  "Draw a step of a walk, with its past, its box and one loop in that."
  (let* ((remembered '((4 . 2) (3 . 2) (3 . 1) (3 . 0) (2 . 0) (1 . 0)))
         (forgotten '((1 . 1) (0 . 1) (0 . 2)))
         (x '(5 . 2))
         (a '(6 . 2)))
    (cl-labels ((at (site) (list (+ 33 (* 34 (car site))) (+ 36 (* 34 (cdr site)))))
                (through (class sites) (apply #'isingtc-svg-line class (mapcar #'at sites))))
      (through "shade" '((1.6 . 0.6) (9.4 . 0.6) (9.4 . 3.4) (1.6 . 3.4)))
      (dotimes (z 12)
        (dotimes (row 5)
          (dolist (next (list (cons (1+ z) row) (cons z (1+ row))))
            (unless (or (> (car next) 11) (> (cdr next) 4)
                        (member next remembered) (member (cons z row) remembered))
              (through "faint" (list (cons z row) next))))))
      (through "" (cons x remembered))
      (through "dashed" (append (last remembered) forgotten))
      (through "x thick" (list x '(5 . 3) '(7 . 3) '(7 . 2) a))
      (through "y thick" (list x a))
      (dotimes (z 12)
        (dotimes (row 5)
          (if (member (cons z row) remembered)
              (isingtc-svg-spin "down" (at (cons z row)) 5)
            (isingtc-svg-spin (if (member (cons z row) (cl-list* x a forgotten)) "" "faint")
                              (at (cons z row)) 4))))
      (cl-loop for (class site text) in '(("" (4.75 . 1.6) "x") ("" (6.25 . 1.6) "a")
                                          ("" (2 . -0.55) "the past") ("" (0.3 . 2.5) "forgotten")
                                          ("x" (7.6 . 2.5) "loop") ("" (8.5 . 1.5) "box")
                                          ("" (10.5 . 4.55) "z →"))
               do (isingtc-svg-text class (at site) text)))))

(defun isingtc-draw-diagrams ()
  "Write every diagram into the site."
  (pcase-dolist (`(,name ,height ,draw)
                 '(("lattice" 215 isingtc--draw-lattice)
                   ("cross_section" 145 isingtc--draw-cross-section)
                   ("blocks" 232 isingtc--draw-blocks)
                   ("doubling" 130 isingtc--draw-doubling)
                   ("enclosure" 260 isingtc--draw-enclosure)
                   ("step" 204 isingtc--draw-step)
                   ("cluster" 256 isingtc-draw-cluster)))
    (isingtc-write-file (isingtc-output (format "site/figures/diagrams/%s.svg" name))
                        (isingtc-svg height draw))))

(provide 'isingtc-diagrams)
;;; isingtc-diagrams.el ends here
