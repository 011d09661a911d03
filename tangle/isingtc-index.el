;;; isingtc-index.el --- The index of equations, checked and as C++  -*- lexical-binding: t -*-

;;; Commentary:

;; Holds each row of the index to its display, its function and its check.  The program gets the
;; index as a table, and the displays as expressions that it compares with their functions.

;;; Code:

(require 'isingtc-document)
(require 'isingtc-tex)

(defconst isingtc-equations
  (append (mapcar #'number-to-string (number-sequence 1 17)) '("A1" "A2" "A3" "A4" "A5"))
  "The paper's equations.  The index must list them, and any other with a tag.")

(defconst isingtc-by-eye "by eye" "What the index says of a display that is not evaluated.")

(defun isingtc--index ()
  "Return the rows of the index, without its heading."
  (cdr (isingtc-table "equation-index")))

(defun isingtc--displays (equation)
  "Return the start and the end of each display that has the tag EQUATION."
  (save-excursion
    (goto-char (point-min))
    (cl-loop while (search-forward (format "\\tag{%s}" equation) nil t)
             for element = (org-element-at-point)
             when (eq (org-element-type element) 'latex-environment)
             collect (let ((start (org-element-property :post-affiliated element)))
                       (list start (+ start (length (org-element-property :value element))))))))

(defun isingtc-display-as-cpp (row symbols)
  "Return the sides of the display in this ROW of the index, given the SYMBOLS."
  (pcase-let* ((`(,equation ,_ ,_ ,difference) row)
               (`(,start ,end) (car (isingtc--displays equation))))
    (format "{%s}" (mapconcat (pcase-lambda (`(,left ,right))
                                (format "{%s, %s, %s}" left right difference))
                              (isingtc-tex-as-cpp start end symbols) ", "))))

(defun isingtc-symbols ()
  "Return what the symbols of the displays stand for."
  (isingtc-tex-symbols (cdr (isingtc-table "symbols"))))

(defun isingtc-displays-as-cpp ()
  "Return a statement for each display that is evaluated."
  (let ((symbols (isingtc-symbols)))
    (string-join (cl-loop for row in (isingtc--index)
                          unless (equal (nth 3 row) isingtc-by-eye)
                          collect (format "if (tag == \"%s\") return %s;"
                                          (car row) (isingtc-display-as-cpp row symbols)))
                 "\n")))

(defun isingtc--called-by (name)
  "Return the functions of the document that are called by the function NAME."
  (let ((code (isingtc-block-body (cdr (assoc name isingtc-functions))))
        (case-fold-search nil))
    (string-match (isingtc-definition-regexp name) code)
    (let ((body (car (split-string (substring code (match-end 0)) "^}"))))
      (cl-remove-if-not (lambda (called) (assoc called isingtc-functions))
                        (isingtc-matches "\\([a-z_0-9]+\\)[(<]" body)))))

(defun isingtc--reached-from (name stops)
  "Return the functions called by NAME at any depth, but none beyond STOPS."
  (let ((waiting (isingtc--called-by name))
        found)
    (while waiting
      (let ((called (pop waiting)))
        (unless (member called (cons name found))
          (push called found)
          (unless (member called stops)
            (setq waiting (append waiting (isingtc--called-by called)))))))
    (nreverse found)))

(defun isingtc-bare-tex (display)
  "Return the TeX of DISPLAY, without its tag and the lines that frame it."
  (string-trim (replace-regexp-in-string
                (concat "\\\\\\(?:begin\\|end\\){equation\\*}\\|" isingtc-tag-regexp) "" display)))

(defun isingtc--display-tex (equation)
  "Return the bare TeX of EQUATION."
  (isingtc-bare-tex (apply #'buffer-substring-no-properties (car (isingtc--displays equation)))))

(defun isingtc--function-code (equation name)
  "Return the function NAME, from the comment that names its EQUATION on."
  (let ((code (isingtc-block-body (cdr (assoc name isingtc-functions)))))
    (string-match (format "^/// Equation (%s)\\(?:.*\n\\)*?}" equation) code)
    (substring-no-properties (match-string 0 code))))

(defun isingtc-index-as-cpp ()
  "Return the index as rows of C++, in the order of the fields of IndexRow.
They have no line numbers, which would change whenever the prose moves."
  (let* ((index (isingtc--index))
         (indexed (mapcar #'cadr index))
         (print-escape-newlines t))
    (cl-flet ((literals (texts) (mapconcat #'prin1-to-string texts ", ")))
      (mapconcat
       (pcase-lambda (`(,equation ,name ,check))
         (let ((reached (isingtc--reached-from name nil)))
           (format "{%s, {%s}, {%s}},"
                   (literals (list equation name
                                   (isingtc-block-section (cdr (assoc name isingtc-functions))) check
                                   (isingtc--display-tex equation)
                                   (isingtc--function-code equation name)))
                   (literals (cl-loop for (other function) in index
                                      when (member function reached) collect other))
                   (literals (seq-difference (isingtc--reached-from name indexed) indexed)))))
       index "\n"))))

(defun isingtc--lack (equation row code)
  "Say what EQUATION lacks, given its ROW of the index and all the CODE."
  (pcase-let ((`(,_ ,function ,test ,difference) row)
              (displays (length (isingtc--displays equation)))
              (case-fold-search nil))
    (cond
     ((not row) "is missing from the index")
     ((= displays 0) "is never displayed")
     ((> displays 1) "is displayed twice")
     ((> (cl-count equation (isingtc--index) :key #'car :test #'equal) 1) "is in the index twice")
     ((and (equal difference isingtc-by-eye) (member equation isingtc-equations))
      "is the paper's, and may not be left to the eye")
     ((member difference '(nil ""))
      (format "needs its left side less its right in the index, or \"%s\"" isingtc-by-eye))
     ((not (string-match-p (format "^/// Equation (%s).*\n\\(?:\\(?:///\\|template\\).*\n\\)*%s"
                                   equation (substring (isingtc-definition-regexp function) 1))
                           code))
      (format "has no function %s with its number in the comment" function))
     ((not (string-match (format "^TEST_CASE(\"%s\") {\n\\(?:\\(?: .*\\)?\n\\)*" (regexp-quote test))
                         code))
      (format "has no check \"%s\"" test))
     ((not (string-search function (match-string 0 code)))
      (format "has a check that never calls %s" function)))))

(defun isingtc--equation-problem (equation row code symbols)
  "Return a message if EQUATION is unsound, given its ROW, the CODE and SYMBOLS."
  (cl-flet ((complaint (place what)
              (format "paper.org:%d: equation (%s) %s" (line-number-at-pos place) equation what)))
    (let ((place (or (caar (last (isingtc--displays equation))) (isingtc-table-start "equation-index")))
          (lack (isingtc--lack equation row code)))
      (condition-case refusal
          (cond (lack (complaint place lack))
                ((equal (nth 3 row) isingtc-by-eye) nil)
                ((not (string-search (nth 1 row) (isingtc-display-as-cpp row symbols)))
                 (complaint place (format "would not be compared with %s" (nth 1 row)))))
        (isingtc-unknown-tex
         (complaint (nth 1 refusal) (concat "cannot be read: " (nth 2 refusal))))))))

(defun isingtc-index-problems (blocks)
  "Return what is wrong with the equations of the current buffer, given its BLOCKS."
  (let* ((index (isingtc--index))
         (symbols (isingtc-symbols))
         (code (mapconcat #'isingtc-block-body blocks ""))
         (tags (isingtc-matches isingtc-tag-regexp (buffer-string))))
    (delq nil (mapcar (lambda (equation)
                        (isingtc--equation-problem equation (assoc equation index) code symbols))
                      (seq-uniq (append isingtc-equations tags (mapcar #'car index)))))))

(provide 'isingtc-index)
;;; isingtc-index.el ends here
