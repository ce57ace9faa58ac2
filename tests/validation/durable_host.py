"""Loads an export in durable-rules' own host, posts messages, and prints which rule each fired.

A host starts threads that never stop, so the tests run this as a program.
"""

import json
import sys

from durable import engine

fired = []


class Host(engine.Host):
    def get_action(self, outcome):
        return lambda context: fired.append(outcome)


job = json.load(sys.stdin)
host = Host(job["rulesets"])
for name, message in job["messages"]:
    try:
        host.post(name, message)
    except engine.MessageNotHandledException:
        fired.append("unknown")
print(json.dumps(fired))
