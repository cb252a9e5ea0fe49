"""Small replies in the shape of the USGS service's, with round figures."""

import json

PERIODS = [0, 0.2, 0.5, 1, 2, 5, 10]
ORDINATES = [0.5, 1.2, 1.1, 0.6, 0.3, 0.1, 0.04]  # so SDS = 0.9 * 1.2 = 1.08, and SD1 = 0.6


def reply(edition="7-16", site_class="C", risk="II", latitude=34, longitude=-118, **changes):
    data = {"ss": 1.5, "s1": 0.6, "sdc": "D"}
    if edition == "7-22":
        spectrum = {"periods": PERIODS, "ordinates": ORDINATES}
        data |= {"sms": 1.62, "sm1": 0.9, "tl": 8, "multiPeriodDesignSpectrum": spectrum}
    else:
        data |= {"t-sub-l": 12, "sdSpectrum": [[0, 0.4], [1, None]]}
    parameters = {"latitude": latitude, "longitude": longitude, "riskCategory": risk, "siteClass": site_class}
    request = {"referenceDocument": f"ASCE{edition}", "status": "success", "parameters": parameters}
    return {"request": request, "response": {"data": data | changes}}


def failure(edition="7-22", status="error", response="Location [-140.0, 30.0] out of bounds"):
    return {"request": reply(edition)["request"] | {"status": status}, "response": response}


def as_bytes(document):
    return json.dumps(document).encode()
