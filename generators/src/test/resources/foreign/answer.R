# Copies calls from standard input, each followed by " -> " and what R answers.
prime <- 1000003

bits <- function(word) word %/% 2^(0:31) %% 2 == 1
shifted <- function(b, by) if (by > 0) c(logical(by), b)[1:32] else c(b, logical(-by))[1:32 - by]
untemper <- function(output) {
  word <- bits(output)
  for (step in list(c(-18, 2^32 - 1), c(15, 0xefc60000), c(7, 0x9d2c5680), c(-11, 2^32 - 1))) {
    target <- word
    for (i in 1:5) word <- xor(target, shifted(word, step[1]) & bits(step[2]))
  }
  sum(word * 2^(0:31))
}

# The state of a Twister whose next outputs are these.
fed <- function(outputs) c(0, sapply(outputs, untemper), ((length(outputs) + 1):623 * 2654435761) %% 2^32)
over <- function(words) {
  set.seed(1)
  # The word 2^31 is stored as R's missing integer.
  .Random.seed[2:626] <<- suppressWarnings(as.integer(c(1, words - (words >= 2^31) * 2^32)))
  NULL
}
used <- function() .Random.seed[2] - 1
items <- function(n) 99 + seq_len(n)
weights <- function(n, modulus) (1:n)^2 %% modulus

# More than 20 integers are cut to their number and a checksum.
text <- function(v) {
  if (is.null(v)) return("done")
  if (length(v) == 0) return("nothing")
  if (length(v) <= 20) return(paste(sprintf("%.17g", as.double(v)), collapse = " "))
  sprintf("%d values, checksum %.0f", length(v), sum((v %% prime * seq_along(v)) %% prime))
}

lines <- sub(" -> .*", "", readLines("stdin"))
calls <- which(nzchar(lines) & !startsWith(lines, "#"))
distinct <- unique(lines[calls])
parsed <- as.list(parse(text = distinct, keep.source = FALSE))[match(lines[calls], distinct)]
answers <- character(length(calls))
done <- 0
# One handler serves every call up to the next error, which is much quicker than one for each.
while (done < length(calls)) {
  tryCatch(
    for (done in (done + 1):length(calls)) answers[done] <- text(eval(parsed[[done]])),
    error = function(e) answers[done] <<- "error")
}
lines[calls] <- paste(lines[calls], "->", answers)
writeLines(lines)
