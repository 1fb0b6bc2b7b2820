"""Usage: readerAction.py focus|activate ROLE NAME. Acts on an object of the page through AT-SPI."""
import sys

import pyatspi

action, role, name = sys.argv[1:]


def find_all(root, matches):
    found, pending = [], [root]
    while pending:
        each = pending.pop()
        if matches(each):
            found.append(each)
        else:
            pending.extend(child for child in each if child)
    return found


apps = [app for app in pyatspi.Registry.getDesktop(0) if app and app.name != "orca"]
targets = [each for app in apps for each in find_all(app, lambda it: it.name == name and it.getRoleName() == role)]
if len(targets) != 1:
    sys.exit(f"{len(targets)} objects have the role '{role}' and the name '{name}'.")
if action == "focus":
    targets[0].queryComponent().grabFocus()
else:
    targets[0].queryAction().doAction(0)
