def report(work, figure, met=None):
    verdict = {None: "", True: "  [target met]", False: "  [TARGET MISSED]"}[met]
    print(f"  {work:46} {figure}{verdict}", flush=True)
