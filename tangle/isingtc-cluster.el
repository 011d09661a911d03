;;; isingtc-cluster.el --- A cluster that winds round the box, drawn  -*- lexical-binding: t -*-

;;; Commentary:

;; The library's kernel never lists its bonds, so the picture runs its own few Swendsen-Wang sweeps
;; of a small plane.  No number in the article comes from them.  A site is x + width y, and a bond
;; is (SITE . NEIGHBOUR), the neighbour lying to the right or below.

;;; Code:

(require 'isingtc-svg)

(defconst isingtc-plane-width 15)
(defconst isingtc-plane-height 9)
(defvar isingtc--random-state nil "The state of `isingtc--random'.")

(defun isingtc--random ()
  "Return a number between 0 and 1, from the same sequence in every Emacs."
  (/ (setq isingtc--random-state (% (* 48271 isingtc--random-state) 2147483647)) 2147483647.0))

(defun isingtc--random-bonds (spins)
  "Bond aligned neighbours among SPINS, with the chance at Onsager's Tc."
  (cl-loop with width = isingtc-plane-width
           for site below (length spins)
           append (cl-loop for other in (list (+ (- site (% site width)) (% (1+ site) width))
                                              (% (+ site width) (length spins)))
                           when (and (eq (aref spins site) (aref spins other))
                                     (< (isingtc--random) (- 2 (sqrt 2))))
                           collect (cons site other))))

(defun isingtc--crosses-face-p (bond)
  "Tell whether BOND joins the right edge of the box to the left."
  (> (% (car bond) isingtc-plane-width) (% (cdr bond) isingtc-plane-width)))

(defun isingtc--walks (start bonds)
  "Return the shortest walks along BONDS from the site START.
Each is ((SITE . ODD) . ITS-BONDS), where ODD is the parity of its crossings."
  (cl-loop with walks = (list (list (cons start nil)))
           for rest = walks then (cdr rest) while rest
           for ((site . odd) . walk) = (car rest)
           do (dolist (bond bonds)
                (when (memq site (list (car bond) (cdr bond)))
                  (let ((end (cons (- (+ (car bond) (cdr bond)) site)
                                   (xor odd (isingtc--crosses-face-p bond)))))
                    (unless (assoc end walks) (nconc walks (list (cl-list* end bond walk)))))))
           finally return walks))

(defun isingtc--flip-clusters (spins bonds)
  "Return a random new state for the clusters that BONDS make of SPINS."
  (let ((next (make-vector (length spins) nil)))
    (dotimes (site (length spins))
      (unless (aref next site)
        (let ((spin (if (< (isingtc--random) 0.5) 'up 'down)))
          (dolist (walk (isingtc--walks site bonds)) (aset next (caar walk) spin)))))
    next))

(defun isingtc--plane-point (site)
  "Return where SITE is drawn."
  (list (+ 31 (* 27 (% site isingtc-plane-width))) (+ 20 (* 27 (/ site isingtc-plane-width)))))

(defun isingtc--draw-bond (class bond)
  "Draw BOND in CLASS, as two halves, which come apart at the edge of the box."
  (let ((half (if (= (% (- (cdr bond) (car bond)) isingtc-plane-width) 0) '(0 14) '(14 0))))
    (cl-loop for site in (list (car bond) (cdr bond)) for step in '(+ -)
             for point = (isingtc--plane-point site)
             do (isingtc-svg-line class point (cl-mapcar step point half)))))

(defun isingtc--draw-sweep (spins bonds walks loop)
  "Draw SPINS and BONDS, with the cluster of WALKS and its LOOP picked out."
  (let ((cluster (mapcar #'caar walks)))
    (isingtc-svg-path "dashed" "M17 4V252M423 4V252")
    (dolist (bond bonds)
      (isingtc--draw-bond (cond ((memq bond loop) "y thick") ((memq (car bond) cluster) "x") (t "faint"))
                          bond))
    (dotimes (site (length spins))
      (isingtc-svg-spin (format "%s%s" (aref spins site) (if (memq site cluster) "" " faint"))
                        (isingtc--plane-point site) 4.5))))

(defun isingtc-draw-cluster ()
  "Draw the first sweep, after six to settle, with a loop that is easy to follow.
It must cross the face once, in the middle row."
  (cl-loop with isingtc--random-state = 1148 ; chosen for a clear picture
           with start = (* isingtc-plane-width (/ isingtc-plane-height 2))
           for sweep from 0
           for spins = (make-vector (* isingtc-plane-width isingtc-plane-height) 'up)
           then (isingtc--flip-clusters spins bonds)
           for bonds = (isingtc--random-bonds spins)
           for walks = (isingtc--walks start bonds)
           for loop = (cdr (assoc (cons start t) walks))
           until (and (>= sweep 6)
                      (equal (mapcar #'cdr (cl-remove-if-not #'isingtc--crosses-face-p loop))
                             (list start)))
           finally (isingtc--draw-sweep spins bonds walks loop)))

(provide 'isingtc-cluster)
;;; isingtc-cluster.el ends here
