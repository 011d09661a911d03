;;; isingtc-tex.el --- Read a displayed formula as C++  -*- lexical-binding: t -*-

;;; Commentary:

;; A recursive-descent parser for the TeX that the numbered equations use: whole numbers, symbols,
;; sums and differences, products by juxtaposition, fractions, roots, powers, finite sums and
;; functions.  Anything else is an error, and only what lays a formula out is passed over.
;;
;; A function's argument runs to the next function, sign or square bracket, as in
;; \cosh 2K_x \cosh 2K_y.  A slash divides by the whole product after it.

;;; Code:

(require 'cl-lib)
(require 'subr-x)

(define-error 'isingtc-unknown-tex "Unknown TeX")

(defconst isingtc--layout-regexp
  (rx (or (any " \t\n&") "{}" (seq "\\" (any "\\,;! "))
          (seq "\\" (or "begin" "end") "{" (or "equation*" "aligned" "gathered") "}")
          (seq "\\tag{" (* (not "}")) "}")))
  "What has no bearing on a formula's value, other than `isingtc--layout-commands'.")

(defconst isingtc--layout-commands
  '("\\quad" "\\qquad" "\\left" "\\right" "\\big" "\\Big" "\\bigl" "\\bigr" "\\Bigl" "\\Bigr"))

(defconst isingtc--tex-functions
  '(("\\exp" . "exp") ("\\ln" . "log") ("\\cosh" . "cosh") ("\\sinh" . "sinh") ("\\tanh" . "tanh")))

(defconst isingtc--brackets '(("(" . ")") ("[" . "]") ("{" . "}")))

(defconst isingtc--product-ends '(nil "+" "-" "=" "," "." "/" ")" "]" "}" "\\}" "\\rvert" "\\rangle"))

(defvar isingtc--tokens nil "What is left to read: each token's text, with its place in the buffer.")
(defvar isingtc--end nil "The place at which the formula ends.")
(defvar isingtc--summed nil "The letters that the enclosing sums run over.")
(defvar isingtc--symbols nil "Each symbol's tokens, with the C++ that it stands for.")

(defun isingtc--spelling (text)
  "Return the token TEXT in the one spelling that the parser knows."
  (cond ((string-match-p "\\`\\\\\\(left\\|[bB]igl\\)|" text) "\\lvert")
        ((string-match-p "\\`\\\\\\(right\\|[bB]igr\\)|" text) "\\rvert")
        ((equal text "\\vert") "|")
        ((equal text "\\tfrac") "\\frac")
        (t text)))

(defun isingtc--tokenise (start end)
  "Return the tokens of the buffer from START to END."
  (save-excursion
    (goto-char start)
    (let (tokens)
      (while (< (point) end)
        (if (looking-at isingtc--layout-regexp)
            (goto-char (match-end 0))
          (let ((place (point)))
            (looking-at "\\\\\\(?:left\\|right\\|[bB]ig[lr]\\)|\\|\\\\[A-Za-z]+\\|\\\\[#{}]\\|#[1-9]\\|.")
            (goto-char (match-end 0))
            (let ((text (isingtc--spelling (match-string-no-properties 0))))
              (unless (member text isingtc--layout-commands)
                (push (cons text place) tokens))))))
      (nreverse tokens))))

(defun isingtc--next ()
  "Return the text of the next token, or nil at the end."
  (caar isingtc--tokens))

(defun isingtc--take (text)
  "Move over the next token if it is TEXT, and say whether it was."
  (when (equal (isingtc--next) text)
    (pop isingtc--tokens)))

(defun isingtc--refuse (wanted)
  "Signal that WANTED should stand at the next token, with the place of that."
  (signal 'isingtc-unknown-tex
          (list (or (cdar isingtc--tokens) isingtc--end)
                (format "%s stands where %s should" (or (isingtc--next) "the end") wanted))))

(defun isingtc--require (text)
  "Move over the token TEXT, which must come next."
  (or (isingtc--take text) (isingtc--refuse text)))

(defun isingtc--digit-next-p ()
  "Tell whether a digit comes next."
  (string-match-p "\\`[0-9]\\'" (or (isingtc--next) "")))

(defun isingtc--read-number ()
  "Read a whole number."
  (concat (cl-loop while (isingtc--digit-next-p) concat (car (pop isingtc--tokens))) ".0"))

(defun isingtc--read-argument ()
  "Read what TeX takes as one argument: a group in braces, or else one token."
  (if (equal (isingtc--next) "{")
      (isingtc--read-atom)
    (unless isingtc--tokens (isingtc--refuse "an argument"))
    (let* ((token (pop isingtc--tokens))
           (isingtc--tokens (list token)))
      (isingtc--read-atom))))

(defun isingtc--match-symbol (pattern cpp)
  "Try to read the symbol whose tokens are PATTERN, and which stands for CPP.
In both, #1 to #9 stand for its indices.  Return the C++ and the tokens that are
left, or nil."
  (let ((isingtc--tokens isingtc--tokens)
        previous)
    (condition-case nil
        (dolist (text pattern (cons (format "double(%s)" cpp) isingtc--tokens))
          (cond ((not (string-prefix-p "#" text)) (isingtc--require text))
                ((member previous '("_" "^"))
                 (setq cpp (string-replace text (isingtc--read-argument) cpp)))
                (t (setq cpp (string-replace text (isingtc--read-sum) cpp))))
          (setq previous text))
      (isingtc-unknown-tex nil))))

(defun isingtc--symbols-from-here ()
  "Return the symbols that start with the next token."
  (cl-remove-if-not (lambda (symbol) (equal (caar symbol) (isingtc--next))) isingtc--symbols))

(defun isingtc--read-from-prose ()
  "Read a symbol that the chapter's prose has defined, as in $S = K_x + K_y$."
  (save-excursion
    (goto-char (or (cdar isingtc--tokens) isingtc--end))
    (let ((chapter (save-excursion (re-search-backward "^\\* " nil 'move) (point))))
      (unless (and (isingtc--next)
                   (not (isingtc--symbols-from-here))
                   (re-search-backward (format "\\$%s = \\([^$]+\\)\\$" (regexp-quote (isingtc--next)))
                                       chapter t))
        (isingtc--refuse "a number, a function or a symbol of the index")))
    (pop isingtc--tokens)
    (let* ((isingtc--end (match-end 1))
           (isingtc--tokens (isingtc--tokenise (match-beginning 1) isingtc--end))
           (value (isingtc--read-sum)))
      (when isingtc--tokens (isingtc--refuse "the end"))
      value)))

(defun isingtc--read-symbol ()
  "Read the longest symbol that comes next."
  (let (longest)
    (when (member (isingtc--next) isingtc--summed)
      (setq longest (cons (concat "index_" (isingtc--next)) (cdr isingtc--tokens))))
    (pcase-dolist (`(,pattern . ,cpp) (isingtc--symbols-from-here))
      (let ((match (isingtc--match-symbol pattern cpp)))
        (when (and match (or (not longest) (< (length match) (length longest))))
          (setq longest match))))
    (if (not longest)
        (isingtc--read-from-prose)
      (setq isingtc--tokens (cdr longest))
      (car longest))))

(defun isingtc--read-enclosed (closing)
  "Read a sum, and then the token CLOSING."
  (prog1 (isingtc--read-sum)
    (isingtc--require closing)))

(defun isingtc--read-limits ()
  "Read the letter of a sum and its two limits.
A bold letter runs over the nine sites of a layer."
  (isingtc--require "_")
  (isingtc--require "{")
  (let ((is-site (isingtc--take "\\mathbf")))
    (unless (string-match-p "\\`[a-z]\\'" (or (isingtc--next) ""))
      (isingtc--refuse "a letter"))
    (cons (car (pop isingtc--tokens))
          (if is-site
              (and (isingtc--require "}") '("0" "8"))
            (list (and (isingtc--require "=") (isingtc--read-enclosed "}"))
                  (and (isingtc--require "^") (isingtc--read-argument)))))))

(defun isingtc--read-finite-sum ()
  "Read the limits of a sum, and the product that is summed."
  (pcase-let* ((`(,letter ,from ,to) (isingtc--read-limits))
               (isingtc--summed (cons letter isingtc--summed)))
    (format "finite_sum(%s, %s, [&]([[maybe_unused]] double index_%s) { return %s; })"
            from to letter (isingtc--read-quotient))))

(defun isingtc--ends-argument-p ()
  "Tell whether the argument of a function ends before the next token."
  (or (member (isingtc--next) (append '("[" "\\times" "\\sum") isingtc--product-ends))
      (assoc (isingtc--next) isingtc--tex-functions)))

(defun isingtc--read-function ()
  "Read a function, its power if it has one, and its argument."
  (let* ((name (cdr (assoc (car (pop isingtc--tokens)) isingtc--tex-functions)))
         (power (and (isingtc--take "^") (isingtc--read-argument)))
         (is-bracketed (equal (isingtc--next) "["))
         (factors (list (isingtc--read-power))))
    (while (not (or is-bracketed (isingtc--ends-argument-p)))
      (push (isingtc--read-power) factors))
    (let ((value (format "%s(%s)" name (string-join (nreverse factors) " * "))))
      (if power (format "pow(%s, %s)" value power) value))))

(defun isingtc--read-atom ()
  "Read a factor, without its power."
  (let ((closing (cdr (assoc (isingtc--next) isingtc--brackets))))
    (cond (closing (pop isingtc--tokens) (isingtc--read-enclosed closing))
          ((isingtc--digit-next-p) (isingtc--read-number))
          ((assoc (isingtc--next) isingtc--tex-functions) (isingtc--read-function))
          ((isingtc--take "\\lvert") (format "std::abs(%s)" (isingtc--read-enclosed "\\rvert")))
          ((isingtc--take "\\sqrt") (format "sqrt(%s)" (isingtc--read-argument)))
          ((isingtc--take "\\frac") (format "(%s / %s)" (isingtc--read-argument) (isingtc--read-argument)))
          ((isingtc--take "\\sum") (isingtc--read-finite-sum))
          ((and (equal (caadr isingtc--tokens) "^") (isingtc--take "e"))
           (isingtc--require "^")
           (format "exp(%s)" (isingtc--read-argument)))
          (t (isingtc--read-symbol)))))

(defun isingtc--read-power ()
  "Read a factor."
  (let ((base (isingtc--read-atom)))
    (if (isingtc--take "^") (format "pow(%s, %s)" base (isingtc--read-argument)) base)))

(defun isingtc--joined (parts separator)
  "Return the C++ PARTS, which are in reverse order, as one with SEPARATOR between."
  (if (cdr parts) (format "(%s)" (string-join (reverse parts) separator)) (car parts)))

(defun isingtc--read-product ()
  "Read factors up to the next sign, slash or closing bracket."
  (let ((factors (list (isingtc--read-power))))
    (while (not (member (isingtc--next) isingtc--product-ends))
      (isingtc--take "\\times")
      (push (isingtc--read-power) factors))
    (isingtc--joined factors " * ")))

(defun isingtc--read-quotient ()
  "Read a product, and the one that divides it if there is a slash."
  (let ((numerator (isingtc--read-product)))
    (if (isingtc--take "/") (format "(%s / %s)" numerator (isingtc--read-product)) numerator)))

(defun isingtc--read-sum ()
  "Read terms, with their signs."
  (let ((terms (if (isingtc--take "-")
                   (list (format "(-%s)" (isingtc--read-quotient)))
                 (isingtc--take "+")
                 (list (isingtc--read-quotient)))))
    (while (member (isingtc--next) '("+" "-"))
      (push (format "%s %s" (car (pop isingtc--tokens)) (isingtc--read-quotient)) terms))
    (isingtc--joined terms " ")))

(defun isingtc--read-equalities ()
  "Read equalities with commas between, and return the two sides of each.
A symbol that says which set something is in counts as equal to 1, for true."
  (let (equalities)
    (while (or isingtc--tokens (not equalities))
      (cond ((isingtc--take "\\ldots"))
            ((equal (caadr isingtc--tokens) "\\in") (push (list (isingtc--read-symbol) "1.0") equalities))
            (t (push (list (isingtc--read-enclosed "=") (isingtc--read-sum)) equalities)))
      (when (and isingtc--tokens (not (isingtc--take ",")))
        (isingtc--require ".")
        (when isingtc--tokens (isingtc--refuse "the end"))))
    (nreverse equalities)))

(defun isingtc-tex-symbols (rows)
  "Prepare ROWS, each a symbol in TeX and its C++, for `isingtc-tex-as-cpp'."
  (cl-loop for (tex cpp) in rows
           collect (with-temp-buffer
                     (insert tex)
                     (let ((case-fold-search nil))
                       (cons (mapcar #'car (isingtc--tokenise (point-min) (point-max))) cpp)))))

(defun isingtc-tex-as-cpp (start end symbols)
  "Return as C++ the two sides of each equality displayed from START to END.
SYMBOLS come from `isingtc-tex-symbols'.  If the TeX is not understood, signal
`isingtc-unknown-tex' with its place and a description."
  (let* ((case-fold-search nil)
         (isingtc--symbols symbols)
         (isingtc--tokens (isingtc--tokenise start end))
         (isingtc--end (or (cdar (last isingtc--tokens)) start)))
    (isingtc--read-equalities)))

(provide 'isingtc-tex)
;;; isingtc-tex.el ends here
