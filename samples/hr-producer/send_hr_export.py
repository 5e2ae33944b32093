#!/usr/bin/env python3
"""Sends an HR system's export to the worker: send_hr_export.py EXPORT.csv

Needs pika, and the broker's URI in ConnectionStrings__RabbitMq. Sending an export twice does no harm.
"""

import csv
import json
import os
import sys

import pika
from pika.exceptions import AMQPError, UnroutableError


def statement(row: dict[str, str]) -> tuple[str, dict[str, object]]:
    """The type and data of the event that says what this HR record says."""
    person: dict[str, object] = {"auditorId": row["employee"]}
    entry = person | {"id": row["record"]}
    days = entry | {"from": row["from"], "to": row["to"] or None}
    match row["kind"], row["status"]:
        case "leave", "approved":
            return "AvailabilityChanged", days | {"hours": 0}
        case "hours-off", "approved":
            return "AvailabilityChanged", days | {"hoursOff": float(row["hours"])}
        case "leave" | "hours-off", "cancelled":
            return "AvailabilityCancelled", entry
        case "leaver", "approved":
            return "AuditorLeft", person | {"lastDay": row["to"]}
        case "leaver", "cancelled":
            return "DepartureWithdrawn", person
    raise ValueError(f"no event for a record of kind {row['kind']!r} with status {row['status']!r}")


def read_events(path: str) -> list[dict[str, object]]:
    events: list[dict[str, object]] = []
    with open(path, encoding="utf-8-sig", newline="") as file:
        for line, row in enumerate(csv.DictReader(file), start=2):
            try:
                kind, data = statement(row)
                # Each revision of a record is one event. The newest wins: by changed_at, or without it by arrival.
                identity: dict[str, object] = {"source": "hr", "id": f"{row['record']}@{row['revision']}", "time": row["changed_at"] or None}
            except (KeyError, ValueError) as error:
                sys.exit(f"{path}, line {line}: {error!r}. Nothing was sent.")
            events.append(identity | {"type": kind, "data": data})
    return events


def send(uri: str, events: list[dict[str, object]]) -> None:
    properties = pika.BasicProperties(content_type="application/json", delivery_mode=2)
    with pika.BlockingConnection(pika.URLParameters(uri)) as connection:
        channel = connection.channel()
        # From here on, a publish returns only once the broker has the message safe in a queue.
        channel.confirm_delivery()
        for event in events:
            channel.basic_publish("rescheduling.events", "hr", json.dumps(event), properties, mandatory=True)
            print(f"confirmed {event['type']} {event['id']}")


if __name__ == "__main__":
    if len(sys.argv) != 2 or "ConnectionStrings__RabbitMq" not in os.environ:
        sys.exit(__doc__)
    try:
        send(os.environ["ConnectionStrings__RabbitMq"], read_events(sys.argv[1]))
    except UnroutableError:
        sys.exit("No queue takes events yet. Start the worker once, then send the export again.")
    except AMQPError as error:
        sys.exit(f"The broker did not confirm every event ({error!r}). Send the export again.")
