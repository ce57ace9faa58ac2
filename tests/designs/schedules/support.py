import rulesengine


def loss(path, section="a"):
    return rulesengine.check(path).results[f"sections[{section}].power_loss"].value


def warnings(path):
    return "\n".join(each["cause"] for each in rulesengine.check(path).to_dict()["warnings"])
