"""Prints a peer's median milliseconds to recognise a bracket word, or nothing if the peer is not installed."""
import statistics
import sys
import time

peer, word = sys.argv[1:]
try:
    if peer == "lark":
        from lark import Lark

        # The forest is left unexpanded, which is the least work that Lark can be asked for.
        recognise = Lark('start: start start | "(" start ")" |', parser="earley", lexer="basic", ambiguity="forest").parse
    else:
        import nltk

        parser = nltk.EarleyChartParser(nltk.CFG.fromstring("S -> S S | '(' S ')' |"))
        recognise = lambda text: parser.chart_parse(list(text))
except ImportError:
    sys.exit(0)

times = []
for _ in range(4):
    started = time.perf_counter()
    recognise(word)
    times.append(1000 * (time.perf_counter() - started))
print(statistics.median(times[1:]))
