-- pg_dump --column-inserts --no-owner --no-privileges of a database with edits on the board and an undo. Never edit it.
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA rescheduling;
CREATE SCHEMA rescheduling_events;
CREATE FUNCTION rescheduling_events.mt_archive_stream(streamid character varying) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
  update rescheduling_events.mt_streams set is_archived = TRUE where id = streamid ;
  update rescheduling_events.mt_events set is_archived = TRUE where stream_id = streamid ;
END;
$$;
CREATE FUNCTION rescheduling_events.mt_grams_array(words text, use_unaccent boolean DEFAULT false) RETURNS text[]
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
        DECLARE
result text[];
        DECLARE
word text;
        DECLARE
clean_word text;
BEGIN
                FOREACH
word IN ARRAY string_to_array(words, ' ')
                LOOP
                     clean_word = regexp_replace(rescheduling_events.mt_safe_unaccent(use_unaccent, word), '[^a-zA-Z0-9]+', '','g');
FOR i IN 1 .. length(clean_word)
                     LOOP
                         result := result || quote_literal(substr(lower(clean_word), i, 1));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 2));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 3));
END LOOP;
END LOOP;
RETURN ARRAY(SELECT DISTINCT e FROM unnest(result) AS a(e) ORDER BY e);
END;
$$;
CREATE FUNCTION rescheduling_events.mt_grams_query(text, use_unaccent boolean DEFAULT false) RETURNS tsquery
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(rescheduling_events.mt_grams_array($1, use_unaccent), ' & ') ::tsquery);
END
$_$;
CREATE FUNCTION rescheduling_events.mt_grams_vector(text, use_unaccent boolean DEFAULT false) RETURNS tsvector
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(rescheduling_events.mt_grams_array($1, use_unaccent), ' ') ::tsvector);
END
$_$;
CREATE FUNCTION rescheduling_events.mt_immutable_date(value text) RETURNS date
    LANGUAGE sql IMMUTABLE
    AS $$
select value::date
$$;
CREATE FUNCTION rescheduling_events.mt_immutable_time(value text) RETURNS time without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::time
$$;
CREATE FUNCTION rescheduling_events.mt_immutable_timestamp(value text) RETURNS timestamp without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamp
$$;
CREATE FUNCTION rescheduling_events.mt_immutable_timestamptz(value text) RETURNS timestamp with time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamptz
$$;
CREATE FUNCTION rescheduling_events.mt_jsonb_append(jsonb, text[], jsonb, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    patch_expression ALIAS FOR $5;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
            END CASE;
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION rescheduling_events.mt_jsonb_append_key_value(jsonb, text[], jsonb, boolean) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    tmp_value jsonb;
    _key text;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN NOT tmp_value ?| ARRAY(SELECT jsonb_object_keys(val)) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION rescheduling_events.mt_jsonb_copy(jsonb, text[], text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_path ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = rescheduling_events.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value::jsonb, TRUE);
END;
$_$;
CREATE FUNCTION rescheduling_events.mt_jsonb_duplicate(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    targets ALIAS FOR $3;
    tmp_value jsonb;
    target_path text[];
    target text;
BEGIN
    FOR target IN SELECT jsonb_array_elements_text(targets)
    LOOP
        target_path = rescheduling_events.mt_jsonb_path_to_array(target, '\.');
        retval = rescheduling_events.mt_jsonb_copy(retval, location, target_path);
    END LOOP;
    RETURN retval;
END;
$_$;
CREATE FUNCTION rescheduling_events.mt_jsonb_fix_null_parent(jsonb, text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    dst_path ALIAS FOR $2;
    dst_path_segment text[] = ARRAY[]::text[];
    dst_path_array_length integer;
    i integer = 1;
BEGIN
    dst_path_array_length = array_length(dst_path, 1);
    WHILE i <=(dst_path_array_length - 1)
    LOOP
        dst_path_segment = dst_path_segment || ARRAY[dst_path[i]];
        IF retval #> dst_path_segment IS NULL OR retval #> dst_path_segment = 'null'::jsonb THEN
            retval = jsonb_set(retval, dst_path_segment, '{}'::jsonb, TRUE);
        END IF;
        i = i + 1;
    END LOOP;
    RETURN retval;
END;
$_$;
CREATE FUNCTION rescheduling_events.mt_jsonb_increment(jsonb, text[], numeric) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    location ALIAS FOR $2;
    increment_value ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NULL THEN
        tmp_value = to_jsonb(0);
END IF;
RETURN jsonb_set(retval, location, to_jsonb(tmp_value::numeric + increment_value), TRUE);
END;
$_$;
CREATE FUNCTION rescheduling_events.mt_jsonb_insert(jsonb, text[], jsonb, integer, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    elm_index ALIAS FOR $4;
    if_not_exists ALIAS FOR $5;
    patch_expression ALIAS FOR $6;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF elm_index IS NULL THEN
            elm_index = jsonb_array_length(tmp_value) + 1;
        END IF;
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION rescheduling_events.mt_jsonb_move(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_name ALIAS FOR $3;
    dst_path text[];
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = retval #- src_path;
    dst_path = src_path;
    dst_path[array_length(dst_path, 1)] = dst_name;
    retval = rescheduling_events.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value, TRUE);
END;
$_$;
CREATE FUNCTION rescheduling_events.mt_jsonb_patch(jsonb, jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    patchset ALIAS FOR $2;
    patch jsonb;
    patch_path text[];
    patch_expression jsonb;
    value jsonb;
BEGIN
    FOR patch IN SELECT * from jsonb_array_elements(patchset)
    LOOP
        patch_path = rescheduling_events.mt_jsonb_path_to_array((patch->>'path')::text, '\.');
        patch_expression = null;
        IF (patch->>'type') IN ('remove', 'append_if_not_exists', 'insert_if_not_exists') AND (patch->>'expression') IS NOT NULL THEN
            patch_expression = jsonb_path_query_array(retval #> patch_path, (patch->>'expression')::jsonpath);
        END IF;
        CASE patch->>'type'
            WHEN 'set' THEN
                retval = jsonb_set(retval, patch_path, (patch->'value')::jsonb, TRUE);
            WHEN 'delete' THEN
                retval = retval#-patch_path;
            WHEN 'append' THEN
                retval = rescheduling_events.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, FALSE);
            WHEN 'append_if_not_exists' THEN
                retval = rescheduling_events.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, TRUE, patch_expression);
            WHEN 'append_key_value' THEN
                retval = rescheduling_events.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, FALSE);
            WHEN 'append_key_value_if_not_exists' THEN
                retval = rescheduling_events.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, TRUE);
            WHEN 'insert' THEN
                retval = rescheduling_events.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, FALSE);
            WHEN 'insert_if_not_exists' THEN
                retval = rescheduling_events.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, TRUE, patch_expression);
            WHEN 'remove' THEN
                retval = rescheduling_events.mt_jsonb_remove(retval, patch_path, COALESCE(patch_expression, (patch->'value')::jsonb));
            WHEN 'remove_key' THEN
                retval = rescheduling_events.mt_jsonb_remove_key(retval, patch_path, (patch->>'key'));
            WHEN 'duplicate' THEN
                retval = rescheduling_events.mt_jsonb_duplicate(retval, patch_path, (patch->'targets')::jsonb);
            WHEN 'rename' THEN
                retval = rescheduling_events.mt_jsonb_move(retval, patch_path, (patch->>'to')::text);
            WHEN 'increment' THEN
                retval = rescheduling_events.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            WHEN 'increment_float' THEN
                retval = rescheduling_events.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            ELSE NULL;
        END CASE;
    END LOOP;
    RETURN retval;
END;
$_$;
CREATE FUNCTION rescheduling_events.mt_jsonb_path_to_array(text, character) RETURNS text[]
    LANGUAGE plpgsql
    AS $_$
DECLARE
    location ALIAS FOR $1;
    regex_pattern ALIAS FOR $2;
BEGIN
RETURN regexp_split_to_array(location, regex_pattern)::text[];
END;
$_$;
CREATE FUNCTION rescheduling_events.mt_jsonb_remove(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF jsonb_typeof(val) = 'array' THEN
            tmp_remove = val;
        ELSE
            tmp_remove = jsonb_build_array(val);
        END IF;
        FOR patch_remove IN SELECT * FROM jsonb_array_elements(tmp_remove)
        LOOP
            tmp_value =(SELECT jsonb_agg(elem)
            FROM jsonb_array_elements(tmp_value) AS elem
            WHERE elem <> patch_remove);
        END LOOP;
        IF tmp_value IS NULL THEN
            tmp_value = '[]'::jsonb;
        END IF;
    END IF;
    RETURN jsonb_set(retval, location, tmp_value, FALSE);
END;
$_$;
CREATE FUNCTION rescheduling_events.mt_jsonb_remove_key(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    _key ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        RETURN jsonb_set(retval, location, tmp_value - _key, FALSE);
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION rescheduling_events.mt_mark_event_progression(name character varying, last_encountered bigint) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
INSERT INTO rescheduling_events.mt_event_progression (name, last_seq_id, last_updated)
VALUES (name, last_encountered, transaction_timestamp())
ON CONFLICT ON CONSTRAINT pk_mt_event_progression
    DO
UPDATE SET last_seq_id = last_encountered, last_updated = transaction_timestamp();
END;
$$;
CREATE FUNCTION rescheduling_events.mt_mark_progression_with_skip(shard_name character varying, ending_sequence bigint, starting_sequence bigint) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
DECLARE
    current_value bigint;
BEGIN
    select last_seq_id into current_value from rescheduling_events.mt_event_progression where name = shard_name;
    IF current_value is null then
        -- Bootstrap the high-water row on first invocation. Previously this branch
        -- returned 0, which left HighWaterAgent.CheckNowAsync polling forever because
        -- statistics.CurrentMark never advanced.
        INSERT INTO rescheduling_events.mt_event_progression (name, last_seq_id, last_updated)
        VALUES (shard_name, ending_sequence, transaction_timestamp())
        ON CONFLICT ON CONSTRAINT pk_mt_event_progression
            DO UPDATE SET last_seq_id = ending_sequence, last_updated = transaction_timestamp();
        IF ending_sequence > starting_sequence THEN
            -- Idempotent: a rebuild/replay re-marks the same skip (ending_sequence is the
            -- PK). Re-recording an existing gap is a no-op. Conflict target is the PK
            -- constraint (the bare column name collides with the function parameter). #4530.
            insert into rescheduling_events.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
                on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        END IF;
        return ending_sequence;
    ELSIF current_value = starting_sequence THEN
        update rescheduling_events.mt_event_progression SET last_seq_id = ending_sequence, last_updated = transaction_timestamp() where shard_name = name;
        insert into rescheduling_events.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
            on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        return ending_sequence;
    ELSE
        return current_value;
    END IF;
END
$$;
CREATE FUNCTION rescheduling_events.mt_quick_append_events(stream character varying, stream_type character varying, tenantid character varying, event_ids uuid[], event_types character varying[], dotnet_types character varying[], bodies jsonb[], bdatas bytea[], headers jsonb[], timestamps timestamp with time zone[], expected_version bigint DEFAULT NULL::bigint) RETURNS bigint[]
    LANGUAGE plpgsql
    AS $$
DECLARE
	event_version bigint;
	stream_is_archived boolean;
	event_type varchar;
	event_id uuid;
	body jsonb;
	index int;
	seq bigint;
    actual_tenant varchar;
    is_new_stream boolean := false;
	return_value bigint[];
BEGIN
    if expected_version IS NOT NULL then
        -- COALESCE turns the NULL we get for a brand-new stream into 0, so a
        -- FetchForWriting against a non-existent stream (which sets
        -- ExpectedVersionOnServer = 0) and a StartStream(id, version: 0) both
        -- land on the new-stream branch instead of mis-firing the guard.
        select version, is_archived into event_version, stream_is_archived from rescheduling_events.mt_streams where id = stream;
        if COALESCE(event_version, 0) != expected_version then
            RAISE EXCEPTION 'Stream version mismatch on ''%'': expected %, actual %', stream, expected_version, COALESCE(event_version, 0) USING ERRCODE = 'MT003';
        end if;
    else
        select version, is_archived into event_version, stream_is_archived from rescheduling_events.mt_streams where id = stream;
    end if;
	if event_version IS NULL then
		event_version = 0;
		is_new_stream := true;
		-- #5456 follow-up: insert the FINAL version straight away rather than 0 plus a
		-- trailing UPDATE of the row we just wrote in this same transaction. That UPDATE
		-- is a second heap tuple + WAL record per stream creation for no observable gain
		-- -- nothing outside this transaction can see the intermediate 0. The trailing
		-- UPDATE below is skipped for this branch via is_new_stream.
		insert into rescheduling_events.mt_streams (id, type, version, timestamp, tenant_id) values (stream, stream_type, COALESCE(array_length(event_ids, 1), 0), now(), tenantid);
    else
        if stream_is_archived then
            RAISE EXCEPTION 'Attempted to append event to archived stream with Id ''%''.', stream USING ERRCODE = 'MT001';
        end if;
        if tenantid IS NOT NULL then
            select tenant_id into actual_tenant from rescheduling_events.mt_streams where id = stream;
            if actual_tenant != tenantid then
                RAISE EXCEPTION 'The tenantid does not match the existing stream';
            end if;
        end if;
	end if;
	index := 1;
	-- #5062: array_length('{}', 1) is NULL in PostgreSQL, not 0, so a call with an
	-- empty event array used to return ARRAY[NULL] -- a bigint[] whose only element
	-- is NULL, which Npgsql cannot read into long[] ('Cannot read a non-nullable
	-- collection of elements because the returned array contains nulls'). COALESCE
	-- makes the empty case mean what it says: zero events appended, so the final
	-- version is the stream's current version.
	return_value := ARRAY[event_version + COALESCE(array_length(event_ids, 1), 0)];
	foreach event_id in ARRAY event_ids
	loop
        seq := nextval('rescheduling_events.mt_events_sequence');
		return_value := array_append(return_value, seq);
	    event_version := event_version + 1;
		event_type = event_types[index];
		body = bodies[index];
		-- #4515 / #4578 / Phase 2: bdatas[index] carries the binary payload
		-- for events opted in to binary serialization (NULL otherwise).
		-- bodies[index] is the {} JSON placeholder for those events so the
		-- existing data jsonb NOT NULL constraint stays intact.
		insert into rescheduling_events.mt_events
			(seq_id, id, stream_id, version, data, bdata, type, tenant_id, timestamp, mt_dotnet_type, is_archived, headers)
		values
			(seq, event_id, stream, event_version, body, bdatas[index], event_type, tenantid, timestamps[index], dotnet_types[index], FALSE, headers[index]);
		index := index + 1;
	end loop;
	-- A brand-new stream already carries its final version from the insert above, so the
	-- UPDATE is only needed when we appended onto a stream that already existed.
	--
	-- #5539: and only when we actually appended something. With ZERO events this was a BLIND write-back
	-- of the version read at the top of the function, and under READ COMMITTED that is a lost update: the
	-- UPDATE waits on a concurrent appender's row lock, the winner commits, the WHERE clause is
	-- re-evaluated against the new row, and `set version = <the stale value>` lands -- leaving
	-- mt_streams.version BELOW the stream's own events. Every later append then computes a version that
	-- already exists and dies on pk_mt_events_stream_and_version, forever, until the row is repaired by
	-- hand. A non-empty call cannot do this: its first INSERT collides with the winner on that same
	-- primary key and rolls the whole thing back, which is why only the empty case was exposed.
	--
	-- Two independent guards, because either alone would have been enough and the cost of both is nil:
	--   * the append count -- appending nothing has nothing to write, so the correct number of statements
	--     is zero rather than one that happens to be harmless;
	--   * greatest(), so the write-back can never LOWER a stream's version whoever calls it. An append
	--     only ever moves a version forward, so this is a no-op on every correct path and a backstop on
	--     any future caller that reads the version and then writes it back.
	if not is_new_stream and COALESCE(array_length(event_ids, 1), 0) > 0 then
		update rescheduling_events.mt_streams set version = greatest(version, event_version), timestamp = now() where id = stream;
	end if;
	return return_value;
END
$$;
CREATE FUNCTION rescheduling_events.mt_safe_unaccent(use_unaccent boolean, word text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
BEGIN
IF use_unaccent THEN
    RETURN public.unaccent(word);
ELSE
    RETURN word;
END IF;
END;
$$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE rescheduling.assignments (
    id uuid NOT NULL,
    audit_type text NOT NULL,
    region text NOT NULL,
    engagement_id text NOT NULL,
    task_id text NOT NULL,
    auditor_id text NOT NULL,
    first_day date NOT NULL,
    last_day date NOT NULL,
    minutes integer NOT NULL
);
CREATE TABLE rescheduling.auditors (
    id text NOT NULL,
    name text,
    level text NOT NULL,
    office_id text NOT NULL,
    audit_type text NOT NULL,
    region text NOT NULL,
    weekly_hours double precision[],
    first_day date,
    last_day date,
    max_travel_km double precision,
    mock boolean NOT NULL,
    hire_cost integer,
    corrected jsonb,
    worked_holidays date[],
    email text,
    skills text[]
);
CREATE TABLE rescheduling.availability (
    auditor_id text NOT NULL,
    id text NOT NULL,
    first_day date NOT NULL,
    last_day date,
    hours double precision,
    hours_off double precision,
    weekly_hours double precision[],
    CONSTRAINT ck_availability_days CHECK ((last_day >= first_day)),
    CONSTRAINT ck_availability_one_kind CHECK ((num_nonnulls(hours, hours_off, weekly_hours) = 1))
);
CREATE TABLE rescheduling.carried_assignments (
    id uuid NOT NULL,
    engagement_id text NOT NULL,
    task_id text NOT NULL,
    auditor_id text NOT NULL,
    first_day date NOT NULL,
    last_day date NOT NULL,
    minutes integer NOT NULL
);
CREATE TABLE rescheduling.closed_periods (
    engagement_id text NOT NULL,
    "position" integer NOT NULL,
    first_day date NOT NULL,
    last_day date NOT NULL,
    CONSTRAINT ck_closed_periods_days CHECK ((last_day >= first_day))
);
CREATE TABLE rescheduling.engagements (
    id text NOT NULL,
    client text,
    audit_type text NOT NULL,
    region text NOT NULL,
    lat double precision,
    lon double precision,
    tags text[] NOT NULL,
    excluded_auditors text[] NOT NULL,
    unstaffed_cost integer,
    oversight_from date,
    skills text[]
);
CREATE TABLE rescheduling.facts (
    kind text NOT NULL,
    subject text NOT NULL,
    item text NOT NULL,
    "time" timestamp with time zone NOT NULL,
    arrival bigint NOT NULL,
    value jsonb
);
CREATE TABLE rescheduling.familiarity (
    auditor_id text NOT NULL,
    engagement_id text NOT NULL,
    "position" integer NOT NULL
);
CREATE TABLE rescheduling.feed_events (
    uid text NOT NULL,
    content_hash text NOT NULL,
    sequence integer NOT NULL
);
CREATE TABLE rescheduling.forgotten_auditors (
    auditor_id text NOT NULL,
    until date NOT NULL
);
CREATE TABLE rescheduling.held_changes (
    audit_type text NOT NULL,
    region text NOT NULL,
    released_version integer NOT NULL,
    since timestamp with time zone NOT NULL,
    affected_auditors text[] NOT NULL,
    content jsonb NOT NULL
);
CREATE TABLE rescheduling.inbound_events (
    arrival bigint NOT NULL,
    source text,
    id text,
    type text,
    received_at timestamp with time zone NOT NULL,
    rejection text,
    rejected_body_hash text,
    warnings text[],
    body_erased boolean DEFAULT false NOT NULL,
    note text,
    sent_by text,
    auditor_id text,
    engagement_id text,
    undoes text
);
CREATE TABLE rescheduling.levels (
    name text NOT NULL,
    "position" integer NOT NULL,
    retired boolean DEFAULT false NOT NULL
);
CREATE TABLE rescheduling.links (
    engagement_id text NOT NULL,
    task_id text NOT NULL,
    kind text NOT NULL,
    other_task_id text NOT NULL,
    "position" integer NOT NULL,
    min_gap integer,
    max_gap integer,
    CONSTRAINT ck_links_gaps CHECK (((min_gap >= 0) AND (max_gap >= min_gap))),
    CONSTRAINT ck_links_kind CHECK ((kind = ANY (ARRAY['after'::text, 'during'::text, 'differentFrom'::text])))
);
CREATE TABLE rescheduling.migrations (
    migration_id character varying(150) NOT NULL,
    product_version character varying(32) NOT NULL
);
CREATE TABLE rescheduling.offices (
    id text NOT NULL,
    "position" integer NOT NULL,
    region text NOT NULL,
    lat double precision,
    lon double precision,
    holidays date[] NOT NULL,
    retired boolean DEFAULT false NOT NULL
);
CREATE TABLE rescheduling.outbox (
    id bigint NOT NULL,
    exchange text NOT NULL,
    routing_key text NOT NULL,
    body text NOT NULL,
    trace_parent text,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE rescheduling.outbox ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME rescheduling.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE rescheduling.oversight (
    engagement_id text NOT NULL,
    "position" integer NOT NULL,
    auditor_id text NOT NULL,
    phase_id text NOT NULL,
    hours_per_day double precision NOT NULL
);
CREATE TABLE rescheduling.oversight_days (
    engagement_id text NOT NULL,
    recorded boolean NOT NULL,
    "position" integer NOT NULL,
    auditor_id text NOT NULL,
    client text,
    first_day date NOT NULL,
    last_day date NOT NULL,
    hours_per_day double precision NOT NULL,
    CONSTRAINT ck_oversight_days_days CHECK ((last_day >= first_day))
);
CREATE TABLE rescheduling.partitions (
    audit_type text NOT NULL,
    region text NOT NULL
);
CREATE TABLE rescheduling.past_availability (
    auditor_id text NOT NULL,
    kind text NOT NULL,
    id text NOT NULL,
    first_day date NOT NULL,
    last_day date NOT NULL,
    hours double precision,
    hours_off double precision,
    weekly_hours double precision[],
    CONSTRAINT ck_past_availability_days CHECK ((last_day >= first_day))
);
CREATE TABLE rescheduling.pending_events (
    id bigint NOT NULL,
    audit_type text NOT NULL,
    region text NOT NULL,
    arrival bigint NOT NULL,
    vacates boolean NOT NULL,
    replan boolean NOT NULL,
    from_scratch boolean NOT NULL,
    trace_parent text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    from_version integer,
    through_version integer
);
ALTER TABLE rescheduling.pending_events ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME rescheduling.pending_events_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE rescheduling.phases (
    engagement_id text NOT NULL,
    id text NOT NULL,
    "position" integer NOT NULL,
    first_day date NOT NULL,
    last_day date NOT NULL,
    CONSTRAINT ck_phases_days CHECK ((last_day >= first_day))
);
CREATE TABLE rescheduling.plan_states (
    audit_type text NOT NULL,
    region text NOT NULL,
    revision bigint NOT NULL,
    planned_for date,
    fingerprint text,
    failures integer NOT NULL,
    last_failure text,
    retry_at timestamp with time zone,
    cost jsonb,
    goes_on boolean DEFAULT false NOT NULL,
    lower_bound bigint
);
CREATE TABLE rescheduling.postings (
    auditor_id text NOT NULL,
    id text NOT NULL,
    first_day date NOT NULL,
    last_day date,
    level text,
    office_id text,
    audit_type text,
    skills text[],
    CONSTRAINT ck_postings_days CHECK ((last_day >= first_day))
);
CREATE TABLE rescheduling.preferences (
    auditor_id text NOT NULL,
    "position" integer NOT NULL,
    subject text NOT NULL,
    weight integer NOT NULL
);
CREATE TABLE rescheduling.releases (
    audit_type text NOT NULL,
    region text NOT NULL,
    release integer NOT NULL,
    version integer NOT NULL,
    "time" timestamp with time zone NOT NULL,
    released_by text,
    note text
);
CREATE TABLE rescheduling.schedules (
    audit_type text NOT NULL,
    region text NOT NULL,
    version integer NOT NULL,
    unstaffed jsonb NOT NULL,
    hires text[] NOT NULL,
    cost jsonb NOT NULL,
    lower_bound bigint NOT NULL,
    optimal boolean NOT NULL,
    CONSTRAINT ck_schedules_version CHECK ((version > 0))
);
CREATE TABLE rescheduling.settings (
    id integer NOT NULL,
    policy jsonb,
    has_substitution_table boolean NOT NULL,
    CONSTRAINT ck_settings_single_row CHECK ((id = 1))
);
CREATE TABLE rescheduling.shelved_assignments (
    id uuid NOT NULL,
    shelved_on date NOT NULL,
    engagement_id text NOT NULL,
    task_id text NOT NULL,
    auditor_id text NOT NULL,
    first_day date NOT NULL,
    last_day date NOT NULL,
    minutes integer NOT NULL
);
CREATE TABLE rescheduling.starting_assignments (
    id uuid NOT NULL,
    engagement_id text NOT NULL,
    task_id text NOT NULL,
    auditor_id text NOT NULL,
    first_day date NOT NULL,
    last_day date NOT NULL,
    minutes integer NOT NULL
);
CREATE TABLE rescheduling.stints (
    auditor_id text NOT NULL,
    first_day date NOT NULL,
    last_day date NOT NULL,
    audit_type text NOT NULL,
    region text NOT NULL,
    CONSTRAINT ck_stints_days CHECK ((last_day >= first_day))
);
CREATE TABLE rescheduling.substitutions (
    "position" integer NOT NULL,
    task_level text NOT NULL,
    auditor_level text NOT NULL,
    cost integer NOT NULL
);
CREATE TABLE rescheduling.tasks (
    engagement_id text NOT NULL,
    id text NOT NULL,
    "position" integer NOT NULL,
    phase_id text NOT NULL,
    level text NOT NULL,
    hours double precision NOT NULL,
    required_auditor text,
    required_start date,
    excluded_auditors text[] NOT NULL,
    begun boolean,
    hours_left double precision,
    progress_as_of date,
    recorded_through date,
    earlier_progress jsonb,
    skills text[],
    CONSTRAINT ck_tasks_hours CHECK ((hours > (0)::double precision))
);
CREATE TABLE rescheduling.versions (
    audit_type text NOT NULL,
    region text NOT NULL,
    version integer NOT NULL,
    changes integer NOT NULL,
    causes text[] NOT NULL
);
CREATE TABLE rescheduling.withdrawn_links (
    auditor_id text NOT NULL,
    count integer NOT NULL
);
CREATE TABLE rescheduling.workload (
    auditor_id text NOT NULL,
    "position" integer NOT NULL,
    first_day date NOT NULL,
    last_day date NOT NULL,
    min_hours double precision,
    max_hours double precision,
    CONSTRAINT ck_workload_days CHECK ((last_day >= first_day)),
    CONSTRAINT ck_workload_hours CHECK ((min_hours <= max_hours))
);
CREATE TABLE rescheduling_events.mt_doc_deadletterevent (
    id uuid NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);
CREATE TABLE rescheduling_events.mt_event_progression (
    name character varying NOT NULL,
    last_seq_id bigint,
    last_updated timestamp with time zone DEFAULT transaction_timestamp(),
    mode character varying DEFAULT 'none'::character varying,
    rebuild_threshold integer DEFAULT 0,
    assigned_node integer DEFAULT 0,
    heartbeat timestamp with time zone,
    agent_status character varying(20),
    pause_reason text,
    running_on_node integer,
    warning_behind_threshold bigint,
    critical_behind_threshold bigint,
    failure_category character varying(50),
    failure_event_sequence bigint,
    failure_event_type character varying(500),
    failure_event_tenant_id character varying(500)
);
CREATE TABLE rescheduling_events.mt_event_projection_floors (
    name character varying NOT NULL,
    tenant_id character varying NOT NULL,
    floor bigint NOT NULL,
    last_updated timestamp with time zone DEFAULT transaction_timestamp()
);
CREATE TABLE rescheduling_events.mt_events (
    seq_id bigint NOT NULL,
    id uuid NOT NULL,
    stream_id character varying,
    version bigint NOT NULL,
    data jsonb NOT NULL,
    bdata bytea,
    type character varying(500) NOT NULL,
    "timestamp" timestamp with time zone DEFAULT '2026-12-24 19:07:57.050784+00'::timestamp with time zone NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    mt_dotnet_type character varying,
    headers jsonb,
    is_archived boolean DEFAULT false
);
CREATE SEQUENCE rescheduling_events.mt_events_sequence
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE rescheduling_events.mt_events_sequence OWNED BY rescheduling_events.mt_events.seq_id;
CREATE TABLE rescheduling_events.mt_high_water_skips (
    ending_sequence bigint NOT NULL,
    starting_sequence bigint NOT NULL,
    "timestamp" timestamp with time zone DEFAULT transaction_timestamp()
);
CREATE TABLE rescheduling_events.mt_streams (
    id character varying NOT NULL,
    type character varying,
    version bigint,
    "timestamp" timestamp with time zone DEFAULT now() NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    compacted_version bigint DEFAULT 0 NOT NULL,
    is_archived boolean DEFAULT false
);
INSERT INTO rescheduling.assignments (id, audit_type, region, engagement_id, task_id, auditor_id, first_day, last_day, minutes) VALUES ('c697f33d-b9ce-3c77-1a4b-07d731af594e', 'banking', 'west', 'acme', 'audit', 'eva', '2027-09-13', '2027-09-15', 1440);
INSERT INTO rescheduling.auditors (id, name, level, office_id, audit_type, region, weekly_hours, first_day, last_day, max_travel_km, mock, hire_cost, corrected, worked_holidays, email, skills) VALUES ('bob', 'Bob', 'Senior', 'prague', 'banking', 'west', NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL);
INSERT INTO rescheduling.auditors (id, name, level, office_id, audit_type, region, weekly_hours, first_day, last_day, max_travel_km, mock, hire_cost, corrected, worked_holidays, email, skills) VALUES ('eva', 'Eva', 'Senior', 'prague', 'banking', 'west', NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL);
INSERT INTO rescheduling.availability (auditor_id, id, first_day, last_day, hours, hours_off, weekly_hours) VALUES ('bob', 'board-leave', '2027-10-04', '2027-10-08', 0, NULL, NULL);
INSERT INTO rescheduling.engagements (id, client, audit_type, region, lat, lon, tags, excluded_auditors, unstaffed_cost, oversight_from, skills) VALUES ('acme', 'Acme', 'banking', 'west', NULL, NULL, '{}', '{}', NULL, NULL, NULL);
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('Import', '', '', '2026-12-24 19:07:58.40013+00', 1, '"2027-09-05"');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('StartingPlan', '', '', '2026-12-24 19:07:58.40013+00', 1, NULL);
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('Settings', '', '', '2026-12-24 19:07:58.40013+00', 1, '{"levels": ["Junior", "Senior", "Manager", "Partner"], "offices": [{"id": "prague", "region": "west", "holidays": []}]}');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('Vocabulary', '', '', '2026-12-24 19:07:58.40013+00', 1, '{"levels": ["Junior", "Senior", "Manager", "Partner"], "offices": ["prague"]}');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('ProfileOrigin', 'eva', '', '2026-12-24 19:07:58.40013+00', 1, NULL);
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('Employment', 'eva', '', '2026-12-24 19:07:58.40013+00', 1, '[{"ofEnd": true, "stamp": {"time": "2026-12-24T19:07:58.40013+00:00", "arrival": 1}, "ofStart": true, "importedOn": "2027-09-06"}]');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('AuditorHeardOf', 'eva', '', '2026-12-24 19:07:58.40013+00', 1, NULL);
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('Departure', 'eva', '', '2026-12-24 19:07:58.40013+00', 1, NULL);
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('Profile', 'eva', '1', '2026-12-24 19:07:58.40013+00', 1, '{"id": "eva", "mock": false, "name": "Eva", "level": "Senior", "office": "prague", "auditType": "banking", "preferences": [], "availability": [], "familiarWith": ["acme"]}');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('ProfileOrigin', 'bob', '', '2026-12-24 19:07:58.40013+00', 1, NULL);
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('Employment', 'bob', '', '2026-12-24 19:07:58.40013+00', 1, '[{"ofEnd": true, "stamp": {"time": "2026-12-24T19:07:58.40013+00:00", "arrival": 1}, "ofStart": true, "importedOn": "2027-09-06"}]');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('AuditorHeardOf', 'bob', '', '2026-12-24 19:07:58.40013+00', 1, NULL);
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('Departure', 'bob', '', '2026-12-24 19:07:58.40013+00', 1, NULL);
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('Profile', 'bob', '1', '2026-12-24 19:07:58.40013+00', 1, '{"id": "bob", "mock": false, "name": "Bob", "level": "Senior", "office": "prague", "auditType": "banking", "preferences": [], "availability": [], "familiarWith": []}');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('EngagementHeardOf', 'acme', '', '2026-12-24 19:07:58.40013+00', 1, '"Acme"');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('SettingsPast', '', '', '2026-12-24 19:07:58.40013+00', 1, '{"holidays": [], "retiredLevels": [], "retiredOffices": []}');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('EngagementPast', 'acme', '', '2026-12-24 19:07:58.40013+00', 1, '{"since": "2027-09-06", "tasks": [], "closed": [], "earlierReports": [], "outlivesLevels": false}');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('AuditorPast', 'bob', '', '2026-12-24 19:07:58.40013+00', 1, '{"since": "2027-09-06", "weeks": [], "breaks": [], "employed": [], "holidays": [], "corrected": [], "workedHolidays": []}');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('AuditorPast', 'eva', '', '2026-12-24 19:07:58.40013+00', 1, '{"since": "2027-09-06", "weeks": [], "breaks": [], "employed": [], "holidays": [], "corrected": [], "workedHolidays": []}');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('EntryOrigin', 'bob', 'board-leave', '2026-12-24 19:07:59.426611+00', 2, '{"last": {"time": "2026-12-24T19:07:59.426611+00:00", "arrival": 2}, "first": {"time": "2026-12-24T19:07:59.426611+00:00", "arrival": 2}, "edited": [""], "isShared": false}');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('Availability', 'bob', 'board-leave', '2026-12-24 19:07:59.426611+00', 2, '{"id": "board-leave", "to": "2027-10-08", "from": "2027-10-04", "hours": 0}');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('PinOrigin', 'acme', 'audit', '2026-12-24 19:08:00.345898+00', 4, '{"last": {"time": "2026-12-24T19:08:00.345898+00:00", "arrival": 4}, "first": {"time": "2026-12-24T19:07:59.642612+00:00", "arrival": 3}, "edited": [], "isShared": false}');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('Pin', 'acme', 'audit', '2026-12-24 19:08:00.345898+00', 4, NULL);
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('EngagementOrigin', 'acme', '', '2026-12-24 19:08:00.792058+00', 6, '{"last": {"time": "2026-12-24T19:08:00.792058+00:00", "arrival": 6}, "first": {"time": "2026-12-24T19:08:00.792058+00:00", "arrival": 6}, "edited": ["/tasks/audit/hours"], "isShared": true}');
INSERT INTO rescheduling.facts (kind, subject, item, "time", arrival, value) VALUES ('Engagement', 'acme', '6', '2026-12-24 19:08:00.792058+00', 6, '{"id": "acme", "tags": [], "tasks": [{"id": "audit", "hours": 24, "level": "Senior", "phase": "fieldwork", "excludedAuditors": []}], "client": "Acme", "closed": [], "phases": [{"id": "fieldwork", "to": "2027-09-24", "from": "2027-09-13"}], "region": "west", "auditType": "banking", "excludedAuditors": []}');
INSERT INTO rescheduling.familiarity (auditor_id, engagement_id, "position") VALUES ('eva', 'acme', 0);
INSERT INTO rescheduling.inbound_events (arrival, source, id, type, received_at, rejection, rejected_body_hash, warnings, body_erased, note, sent_by, auditor_id, engagement_id, undoes) VALUES (1, 'hr', 'import', 'FirmImported', '2026-12-24 19:07:58.40013+00', NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL);
INSERT INTO rescheduling.inbound_events (arrival, source, id, type, received_at, rejection, rejected_body_hash, warnings, body_erased, note, sent_by, auditor_id, engagement_id, undoes) VALUES (2, 'board', 'leave', 'AvailabilityChanged', '2026-12-24 19:07:59.426611+00', NULL, NULL, NULL, false, NULL, NULL, 'bob', NULL, NULL);
INSERT INTO rescheduling.inbound_events (arrival, source, id, type, received_at, rejection, rejected_body_hash, warnings, body_erased, note, sent_by, auditor_id, engagement_id, undoes) VALUES (3, 'board', 'pin', 'TaskPinned', '2026-12-24 19:07:59.642613+00', NULL, NULL, NULL, false, NULL, NULL, 'bob', 'acme', NULL);
INSERT INTO rescheduling.inbound_events (arrival, source, id, type, received_at, rejection, rejected_body_hash, warnings, body_erased, note, sent_by, auditor_id, engagement_id, undoes) VALUES (4, 'board', 'undo-1', 'TaskUnpinned', '2026-12-24 19:08:00.345899+00', NULL, NULL, NULL, false, NULL, NULL, NULL, 'acme', 'pin');
INSERT INTO rescheduling.inbound_events (arrival, source, id, type, received_at, rejection, rejected_body_hash, warnings, body_erased, note, sent_by, auditor_id, engagement_id, undoes) VALUES (5, 'board', 'undo-2', 'ReplanRequested', '2026-12-24 19:08:00.363297+00', NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, 'pin');
INSERT INTO rescheduling.inbound_events (arrival, source, id, type, received_at, rejection, rejected_body_hash, warnings, body_erased, note, sent_by, auditor_id, engagement_id, undoes) VALUES (6, 'board', 'hours', 'EngagementChanged', '2026-12-24 19:08:00.792058+00', NULL, NULL, NULL, false, NULL, NULL, NULL, 'acme', NULL);
INSERT INTO rescheduling.levels (name, "position", retired) VALUES ('Junior', 0, false);
INSERT INTO rescheduling.levels (name, "position", retired) VALUES ('Senior', 1, false);
INSERT INTO rescheduling.levels (name, "position", retired) VALUES ('Manager', 2, false);
INSERT INTO rescheduling.levels (name, "position", retired) VALUES ('Partner', 3, false);
INSERT INTO rescheduling.migrations (migration_id, product_version) VALUES ('20261220013325_Initial', '10.0.15');
INSERT INTO rescheduling.migrations (migration_id, product_version) VALUES ('20261220061545_Links', '10.0.15');
INSERT INTO rescheduling.migrations (migration_id, product_version) VALUES ('20261220092430_Past', '10.0.15');
INSERT INTO rescheduling.migrations (migration_id, product_version) VALUES ('20261220094016_FeedEvents', '10.0.15');
INSERT INTO rescheduling.migrations (migration_id, product_version) VALUES ('20261220101709_LatestSolve', '10.0.15');
INSERT INTO rescheduling.migrations (migration_id, product_version) VALUES ('20261220151632_Releases', '10.0.15');
INSERT INTO rescheduling.migrations (migration_id, product_version) VALUES ('20261221103405_People', '10.0.15');
INSERT INTO rescheduling.migrations (migration_id, product_version) VALUES ('20261224173601_History', '10.0.15');
INSERT INTO rescheduling.offices (id, "position", region, lat, lon, holidays, retired) VALUES ('prague', 0, 'west', NULL, NULL, '{}', false);
INSERT INTO rescheduling.partitions (audit_type, region) VALUES ('banking', 'west');
INSERT INTO rescheduling.phases (engagement_id, id, "position", first_day, last_day) VALUES ('acme', 'fieldwork', 0, '2027-09-13', '2027-09-24');
INSERT INTO rescheduling.plan_states (audit_type, region, revision, planned_for, fingerprint, failures, last_failure, retry_at, cost, goes_on, lower_bound) VALUES ('banking', 'west', 5, '2027-09-06', '0cd78b88529c296790ca4374053c45ccadd1df6e2f1882f7ca507b99208bfc0a', 0, NULL, NULL, '{"hire": 0, "total": 113, "change": 0, "travel": 0, "warmUp": 100, "earliness": 13, "unstaffed": 0, "preference": 0, "unfamiliar": 0, "substitution": 0}', false, 113);
INSERT INTO rescheduling.releases (audit_type, region, release, version, "time", released_by, note) VALUES ('banking', 'west', 1, 1, '2026-12-24 19:07:59.088765+00', NULL, NULL);
INSERT INTO rescheduling.releases (audit_type, region, release, version, "time", released_by, note) VALUES ('banking', 'west', 2, 2, '2026-12-24 19:07:59.71754+00', NULL, NULL);
INSERT INTO rescheduling.releases (audit_type, region, release, version, "time", released_by, note) VALUES ('banking', 'west', 3, 3, '2026-12-24 19:08:00.466548+00', NULL, NULL);
INSERT INTO rescheduling.releases (audit_type, region, release, version, "time", released_by, note) VALUES ('banking', 'west', 4, 4, '2026-12-24 19:08:00.848888+00', NULL, NULL);
INSERT INTO rescheduling.schedules (audit_type, region, version, unstaffed, hires, cost, lower_bound, optimal) VALUES ('banking', 'west', 4, '[]', '{}', '{"hire": 0, "total": 113, "change": 0, "travel": 0, "warmUp": 100, "earliness": 13, "unstaffed": 0, "preference": 0, "unfamiliar": 0, "substitution": 0}', 113, true);
INSERT INTO rescheduling.settings (id, policy, has_substitution_table) VALUES (1, NULL, false);
INSERT INTO rescheduling.tasks (engagement_id, id, "position", phase_id, level, hours, required_auditor, required_start, excluded_auditors, begun, hours_left, progress_as_of, recorded_through, earlier_progress, skills) VALUES ('acme', 'audit', 0, 'fieldwork', 'Senior', 24, NULL, NULL, '{}', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO rescheduling.versions (audit_type, region, version, changes, causes) VALUES ('banking', 'west', 1, 1, '{"hr
import"}');
INSERT INTO rescheduling.versions (audit_type, region, version, changes, causes) VALUES ('banking', 'west', 2, 1, '{"board
pin"}');
INSERT INTO rescheduling.versions (audit_type, region, version, changes, causes) VALUES ('banking', 'west', 3, 1, '{"board
undo-1","board
undo-2"}');
INSERT INTO rescheduling.versions (audit_type, region, version, changes, causes) VALUES ('banking', 'west', 4, 1, '{"board
hours"}');
INSERT INTO rescheduling_events.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) VALUES (1, '19f861b8-54b1-4f40-b504-d10a9ea748b4', 'inbound', 1, '{"id": "import", "data": {"levels": ["Junior", "Senior", "Manager", "Partner"], "offices": [{"id": "prague", "region": "west", "holidays": []}], "auditors": [{"id": "eva", "mock": false, "name": "Eva", "level": "Senior", "office": "prague", "auditType": "banking", "preferences": [], "availability": [], "familiarWith": ["acme"]}, {"id": "bob", "mock": false, "name": "Bob", "level": "Senior", "office": "prague", "auditType": "banking", "preferences": [], "availability": [], "familiarWith": []}], "engagements": [{"id": "acme", "tags": [], "tasks": [{"id": "audit", "hours": 40, "level": "Senior", "phase": "fieldwork", "excludedAuditors": []}], "client": "Acme", "closed": [], "phases": [{"id": "fieldwork", "to": "2027-09-24", "from": "2027-09-13"}], "region": "west", "auditType": "banking", "excludedAuditors": []}]}, "type": "FirmImported", "source": "hr"}', NULL, 'firm_imported', '2026-12-24 19:07:58.602698+00', '*DEFAULT*', 'Rescheduling.Contracts.FirmImported, Rescheduling.Contracts', '{"today": "2027-09-06", "keepsPast": true, "receivedAt": "2026-12-24T19:07:58.4001302+00:00", "keepsOrigins": true}', false);
INSERT INTO rescheduling_events.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) VALUES (2, 'c6bbae8a-0d41-4a14-aa7b-b23fd1460d3f', 'schedule/e74c00b4692fb41ec54d781dcfa2d198', 1, '{"id": "banking.west/1", "cost": {"hire": 0, "total": 113, "change": 0, "travel": 0, "warmUp": 100, "earliness": 13, "unstaffed": 0, "preference": 0, "unfamiliar": 0, "substitution": 0}, "time": "2026-12-24T19:07:59.0887653+00:00", "type": "ScheduleChanged", "hires": [], "today": "2027-09-06", "causes": [{"id": "import", "type": "FirmImported", "source": "hr"}], "region": "west", "status": "optimal", "changes": [{"why": "An auditor is needed for task audit at Acme, so it goes to Eva (13 to 17 Sep 2027).", "kind": "assigned", "after": {"end": "2027-09-17", "hours": 40, "start": "2027-09-13", "auditorId": "eva"}, "taskId": "audit", "engagementId": "acme"}], "version": 1, "auditType": "banking", "unstaffed": [], "lowerBound": 113, "affectedAuditors": ["eva"]}', NULL, 'schedule_changed', '2026-12-24 19:07:59.165323+00', '*DEFAULT*', 'Rescheduling.Contracts.ScheduleChanged, Rescheduling.Contracts', 'null', false);
INSERT INTO rescheduling_events.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) VALUES (3, '9b6a1536-a06d-42b7-a8a5-ebdaa1c20928', 'release/e74c00b4692fb41ec54d781dcfa2d198', 1, '{"id": "banking.west/release/1", "time": "2026-12-24T19:07:59.0887653+00:00", "type": "ScheduleReleased", "region": "west", "changes": [{"why": "An auditor is needed for task audit at Acme, so it goes to Eva (13 to 17 Sep 2027).", "kind": "assigned", "after": {"end": "2027-09-17", "hours": 40, "start": "2027-09-13", "auditorId": "eva"}, "taskId": "audit", "engagementId": "acme"}], "clients": {"acme": "Acme"}, "release": 1, "version": 1, "auditType": "banking", "previousVersion": 0, "affectedAuditors": ["eva"]}', NULL, 'schedule_released', '2026-12-24 19:07:59.165551+00', '*DEFAULT*', 'Rescheduling.Contracts.ScheduleReleased, Rescheduling.Contracts', 'null', false);
INSERT INTO rescheduling_events.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) VALUES (4, '91e28502-bd9d-4e95-b920-be2d00f9e68d', 'inbound', 2, '{"id": "leave", "data": {"id": "board-leave", "to": "2027-10-08", "from": "2027-10-04", "hours": 0, "auditorId": "bob"}, "type": "AvailabilityChanged", "source": "board"}', NULL, 'availability_changed', '2026-12-24 19:07:59.52267+00', '*DEFAULT*', 'Rescheduling.Contracts.AvailabilityChanged, Rescheduling.Contracts', '{"today": "2027-09-06", "before": [{"id": "", "data": {"id": "board-leave", "auditorId": "bob"}, "type": "AvailabilityCancelled", "source": ""}], "keepsPast": true, "receivedAt": "2026-12-24T19:07:59.4266111+00:00", "keepsOrigins": true}', false);
INSERT INTO rescheduling_events.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) VALUES (5, '6a0862d6-0dcf-4bf5-b16d-8eeab0f6ccf9', 'inbound', 3, '{"id": "pin", "data": {"taskId": "audit", "auditorId": "bob", "engagementId": "acme"}, "type": "TaskPinned", "source": "board"}', NULL, 'task_pinned', '2026-12-24 19:07:59.672622+00', '*DEFAULT*', 'Rescheduling.Contracts.TaskPinned, Rescheduling.Contracts', '{"today": "2027-09-06", "before": [{"id": "", "data": {"taskId": "audit", "engagementId": "acme"}, "type": "TaskUnpinned", "source": ""}], "keepsPast": true, "receivedAt": "2026-12-24T19:07:59.6426127+00:00", "keepsOrigins": true}', false);
INSERT INTO rescheduling_events.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) VALUES (6, 'c1fcfbe0-9a96-44eb-87a2-941f4a06d1ff', 'schedule/e74c00b4692fb41ec54d781dcfa2d198', 2, '{"id": "banking.west/2", "cost": {"hire": 0, "total": 6413, "change": 6000, "travel": 0, "warmUp": 100, "earliness": 13, "unstaffed": 0, "preference": 0, "unfamiliar": 300, "substitution": 0}, "time": "2026-12-24T19:07:59.7175399+00:00", "type": "ScheduleChanged", "hires": [], "today": "2027-09-06", "causes": [{"id": "pin", "type": "TaskPinned", "source": "board"}], "region": "west", "status": "optimal", "changes": [{"why": "This work is now reserved for Bob, so task audit at Acme goes from Eva to Bob (13 to 17 Sep 2027).", "kind": "reassigned", "after": {"end": "2027-09-17", "hours": 40, "start": "2027-09-13", "auditorId": "bob"}, "before": {"end": "2027-09-17", "hours": 40, "start": "2027-09-13", "auditorId": "eva"}, "taskId": "audit", "engagementId": "acme"}], "version": 2, "auditType": "banking", "unstaffed": [], "lowerBound": 6413, "affectedAuditors": ["bob", "eva"]}', NULL, 'schedule_changed', '2026-12-24 19:07:59.728025+00', '*DEFAULT*', 'Rescheduling.Contracts.ScheduleChanged, Rescheduling.Contracts', 'null', false);
INSERT INTO rescheduling_events.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) VALUES (7, '4edbf1a5-bb77-4030-b93f-5c119c8e0b32', 'release/e74c00b4692fb41ec54d781dcfa2d198', 2, '{"id": "banking.west/release/2", "time": "2026-12-24T19:07:59.7175399+00:00", "type": "ScheduleReleased", "region": "west", "changes": [{"why": "This work is now reserved for Bob, so task audit at Acme goes from Eva to Bob (13 to 17 Sep 2027).", "kind": "reassigned", "after": {"end": "2027-09-17", "hours": 40, "start": "2027-09-13", "auditorId": "bob"}, "before": {"end": "2027-09-17", "hours": 40, "start": "2027-09-13", "auditorId": "eva"}, "taskId": "audit", "engagementId": "acme"}], "clients": {"acme": "Acme"}, "release": 2, "version": 2, "auditType": "banking", "previousVersion": 1, "affectedAuditors": ["bob", "eva"]}', NULL, 'schedule_released', '2026-12-24 19:07:59.728048+00', '*DEFAULT*', 'Rescheduling.Contracts.ScheduleReleased, Rescheduling.Contracts', 'null', false);
INSERT INTO rescheduling_events.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) VALUES (8, '47353cde-5381-4fda-aada-86028f328ab5', 'inbound', 4, '{"id": "undo-1", "data": {"taskId": "audit", "engagementId": "acme"}, "type": "TaskUnpinned", "source": "board", "undoes": "pin"}', NULL, 'task_unpinned', '2026-12-24 19:08:00.356224+00', '*DEFAULT*', 'Rescheduling.Contracts.TaskUnpinned, Rescheduling.Contracts', '{"today": "2027-09-06", "before": [{"id": "", "data": {"taskId": "audit", "auditorId": "bob", "engagementId": "acme"}, "type": "TaskPinned", "source": ""}], "keepsPast": true, "receivedAt": "2026-12-24T19:08:00.3458989+00:00", "keepsOrigins": true}', false);
INSERT INTO rescheduling_events.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) VALUES (9, 'b6ff1d0e-cf34-453b-a56c-debe8d811b3d', 'inbound', 5, '{"id": "undo-2", "data": {"region": "west", "auditType": "banking", "fromScratch": false, "fromVersion": 1, "throughVersion": 2}, "type": "ReplanRequested", "source": "board", "undoes": "pin"}', NULL, 'replan_requested', '2026-12-24 19:08:00.377339+00', '*DEFAULT*', 'Rescheduling.Contracts.ReplanRequested, Rescheduling.Contracts', '{"today": "2027-09-06", "keepsPast": true, "receivedAt": "2026-12-24T19:08:00.3632970+00:00", "keepsOrigins": true}', false);
INSERT INTO rescheduling_events.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) VALUES (10, 'e8371600-e321-40e5-b519-b829fbee9b4f', 'schedule/e74c00b4692fb41ec54d781dcfa2d198', 3, '{"id": "banking.west/3", "cost": {"hire": 0, "total": 113, "change": 0, "travel": 0, "warmUp": 100, "earliness": 13, "unstaffed": 0, "preference": 0, "unfamiliar": 0, "substitution": 0}, "time": "2026-12-24T19:08:00.4665484+00:00", "type": "ScheduleChanged", "hires": [], "today": "2027-09-06", "causes": [{"id": "undo-1", "type": "TaskUnpinned", "source": "board"}, {"id": "undo-2", "type": "ReplanRequested", "source": "board"}], "region": "west", "status": "optimal", "changes": [{"why": "An earlier plan was restored, so task audit at Acme goes from Bob to Eva (13 to 17 Sep 2027).", "kind": "reassigned", "after": {"end": "2027-09-17", "hours": 40, "start": "2027-09-13", "auditorId": "eva"}, "before": {"end": "2027-09-17", "hours": 40, "start": "2027-09-13", "auditorId": "bob"}, "taskId": "audit", "engagementId": "acme"}], "version": 3, "auditType": "banking", "unstaffed": [], "lowerBound": 113, "affectedAuditors": ["bob", "eva"]}', NULL, 'schedule_changed', '2026-12-24 19:08:00.473389+00', '*DEFAULT*', 'Rescheduling.Contracts.ScheduleChanged, Rescheduling.Contracts', 'null', false);
INSERT INTO rescheduling_events.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) VALUES (11, '43e62f3d-cd71-4ccd-969c-e33077c21139', 'release/e74c00b4692fb41ec54d781dcfa2d198', 3, '{"id": "banking.west/release/3", "time": "2026-12-24T19:08:00.4665484+00:00", "type": "ScheduleReleased", "region": "west", "changes": [{"why": "An earlier plan was restored, so task audit at Acme goes from Bob to Eva (13 to 17 Sep 2027).", "kind": "reassigned", "after": {"end": "2027-09-17", "hours": 40, "start": "2027-09-13", "auditorId": "eva"}, "before": {"end": "2027-09-17", "hours": 40, "start": "2027-09-13", "auditorId": "bob"}, "taskId": "audit", "engagementId": "acme"}], "clients": {"acme": "Acme"}, "release": 3, "version": 3, "auditType": "banking", "previousVersion": 2, "affectedAuditors": ["bob", "eva"]}', NULL, 'schedule_released', '2026-12-24 19:08:00.473411+00', '*DEFAULT*', 'Rescheduling.Contracts.ScheduleReleased, Rescheduling.Contracts', 'null', false);
INSERT INTO rescheduling_events.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) VALUES (12, '2bb71a50-5c89-48c8-a834-2c3a7746f6f5', 'inbound', 6, '{"id": "hours", "data": {"id": "acme", "tags": [], "tasks": [{"id": "audit", "hours": 24, "level": "Senior", "phase": "fieldwork", "excludedAuditors": []}], "client": "Acme", "closed": [], "phases": [{"id": "fieldwork", "to": "2027-09-24", "from": "2027-09-13"}], "region": "west", "auditType": "banking", "excludedAuditors": []}, "type": "EngagementChanged", "source": "board", "ifUnchanged": "1769721d44aba956"}', NULL, 'engagement_changed', '2026-12-24 19:08:00.819733+00', '*DEFAULT*', 'Rescheduling.Contracts.EngagementChanged, Rescheduling.Contracts', '{"today": "2027-09-06", "before": [{"id": "", "data": {"id": "acme", "tags": [], "tasks": [{"id": "audit", "hours": 40, "level": "Senior", "phase": "fieldwork", "excludedAuditors": []}], "client": "Acme", "closed": [], "phases": [{"id": "fieldwork", "to": "2027-09-24", "from": "2027-09-13"}], "region": "west", "auditType": "banking", "excludedAuditors": []}, "type": "EngagementChanged", "source": ""}], "keepsPast": true, "receivedAt": "2026-12-24T19:08:00.7920583+00:00", "keepsOrigins": true}', false);
INSERT INTO rescheduling_events.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) VALUES (13, '96290f5d-44fa-4929-a9fb-720cc752f7ec', 'schedule/e74c00b4692fb41ec54d781dcfa2d198', 4, '{"id": "banking.west/4", "cost": {"hire": 0, "total": 113, "change": 0, "travel": 0, "warmUp": 100, "earliness": 13, "unstaffed": 0, "preference": 0, "unfamiliar": 0, "substitution": 0}, "time": "2026-12-24T19:08:00.8488884+00:00", "type": "ScheduleChanged", "hires": [], "today": "2027-09-06", "causes": [{"id": "hours", "type": "EngagementChanged", "source": "board"}], "region": "west", "status": "optimal", "changes": [{"why": "The work now comes to 24 hours instead of 40 hours, so Eva does task audit at Acme on 13 to 15 Sep 2027 instead of 13 to 17 Sep 2027.", "kind": "moved", "after": {"end": "2027-09-15", "hours": 24, "start": "2027-09-13", "auditorId": "eva"}, "before": {"end": "2027-09-17", "hours": 40, "start": "2027-09-13", "auditorId": "eva"}, "taskId": "audit", "engagementId": "acme"}], "version": 4, "auditType": "banking", "unstaffed": [], "lowerBound": 113, "affectedAuditors": ["eva"]}', NULL, 'schedule_changed', '2026-12-24 19:08:00.855213+00', '*DEFAULT*', 'Rescheduling.Contracts.ScheduleChanged, Rescheduling.Contracts', 'null', false);
INSERT INTO rescheduling_events.mt_events (seq_id, id, stream_id, version, data, bdata, type, "timestamp", tenant_id, mt_dotnet_type, headers, is_archived) VALUES (14, '028b024e-b6c9-4426-b6dc-cefc490be979', 'release/e74c00b4692fb41ec54d781dcfa2d198', 4, '{"id": "banking.west/release/4", "time": "2026-12-24T19:08:00.8488884+00:00", "type": "ScheduleReleased", "region": "west", "changes": [{"why": "The work now comes to 24 hours instead of 40 hours, so Eva does task audit at Acme on 13 to 15 Sep 2027 instead of 13 to 17 Sep 2027.", "kind": "moved", "after": {"end": "2027-09-15", "hours": 24, "start": "2027-09-13", "auditorId": "eva"}, "before": {"end": "2027-09-17", "hours": 40, "start": "2027-09-13", "auditorId": "eva"}, "taskId": "audit", "engagementId": "acme"}], "clients": {"acme": "Acme"}, "release": 4, "version": 4, "auditType": "banking", "previousVersion": 3, "affectedAuditors": ["eva"]}', NULL, 'schedule_released', '2026-12-24 19:08:00.855231+00', '*DEFAULT*', 'Rescheduling.Contracts.ScheduleReleased, Rescheduling.Contracts', 'null', false);
INSERT INTO rescheduling_events.mt_streams (id, type, version, "timestamp", created, tenant_id, compacted_version, is_archived) VALUES ('inbound', NULL, 6, '2026-12-24 19:08:00.792651+00', '2026-12-24 19:07:58.413847+00', '*DEFAULT*', 0, false);
INSERT INTO rescheduling_events.mt_streams (id, type, version, "timestamp", created, tenant_id, compacted_version, is_archived) VALUES ('schedule/e74c00b4692fb41ec54d781dcfa2d198', NULL, 4, '2026-12-24 19:08:00.852113+00', '2026-12-24 19:07:59.110943+00', '*DEFAULT*', 0, false);
INSERT INTO rescheduling_events.mt_streams (id, type, version, "timestamp", created, tenant_id, compacted_version, is_archived) VALUES ('release/e74c00b4692fb41ec54d781dcfa2d198', NULL, 4, '2026-12-24 19:08:00.852113+00', '2026-12-24 19:07:59.110943+00', '*DEFAULT*', 0, false);
SELECT pg_catalog.setval('rescheduling.outbox_id_seq', 8, true);
SELECT pg_catalog.setval('rescheduling.pending_events_id_seq', 6, true);
SELECT pg_catalog.setval('rescheduling_events.mt_events_sequence', 14, true);
ALTER TABLE ONLY rescheduling.assignments
    ADD CONSTRAINT pk_assignments PRIMARY KEY (id);
ALTER TABLE ONLY rescheduling.auditors
    ADD CONSTRAINT pk_auditors PRIMARY KEY (id);
ALTER TABLE ONLY rescheduling.availability
    ADD CONSTRAINT pk_availability PRIMARY KEY (auditor_id, id);
ALTER TABLE ONLY rescheduling.carried_assignments
    ADD CONSTRAINT pk_carried_assignments PRIMARY KEY (id);
ALTER TABLE ONLY rescheduling.closed_periods
    ADD CONSTRAINT pk_closed_periods PRIMARY KEY (engagement_id, "position");
ALTER TABLE ONLY rescheduling.engagements
    ADD CONSTRAINT pk_engagements PRIMARY KEY (id);
ALTER TABLE ONLY rescheduling.facts
    ADD CONSTRAINT pk_facts PRIMARY KEY (kind, subject, item);
ALTER TABLE ONLY rescheduling.familiarity
    ADD CONSTRAINT pk_familiarity PRIMARY KEY (auditor_id, engagement_id);
ALTER TABLE ONLY rescheduling.feed_events
    ADD CONSTRAINT pk_feed_events PRIMARY KEY (uid);
ALTER TABLE ONLY rescheduling.forgotten_auditors
    ADD CONSTRAINT pk_forgotten_auditors PRIMARY KEY (auditor_id);
ALTER TABLE ONLY rescheduling.held_changes
    ADD CONSTRAINT pk_held_changes PRIMARY KEY (audit_type, region);
ALTER TABLE ONLY rescheduling.inbound_events
    ADD CONSTRAINT pk_inbound_events PRIMARY KEY (arrival);
ALTER TABLE ONLY rescheduling.levels
    ADD CONSTRAINT pk_levels PRIMARY KEY (name);
ALTER TABLE ONLY rescheduling.links
    ADD CONSTRAINT pk_links PRIMARY KEY (engagement_id, task_id, kind, other_task_id);
ALTER TABLE ONLY rescheduling.migrations
    ADD CONSTRAINT pk_migrations PRIMARY KEY (migration_id);
ALTER TABLE ONLY rescheduling.offices
    ADD CONSTRAINT pk_offices PRIMARY KEY (id);
ALTER TABLE ONLY rescheduling.outbox
    ADD CONSTRAINT pk_outbox PRIMARY KEY (id);
ALTER TABLE ONLY rescheduling.oversight
    ADD CONSTRAINT pk_oversight PRIMARY KEY (engagement_id, "position");
ALTER TABLE ONLY rescheduling.oversight_days
    ADD CONSTRAINT pk_oversight_days PRIMARY KEY (engagement_id, recorded, "position");
ALTER TABLE ONLY rescheduling.partitions
    ADD CONSTRAINT pk_partitions PRIMARY KEY (audit_type, region);
ALTER TABLE ONLY rescheduling.past_availability
    ADD CONSTRAINT pk_past_availability PRIMARY KEY (auditor_id, kind, id, first_day);
ALTER TABLE ONLY rescheduling.pending_events
    ADD CONSTRAINT pk_pending_events PRIMARY KEY (id);
ALTER TABLE ONLY rescheduling.phases
    ADD CONSTRAINT pk_phases PRIMARY KEY (engagement_id, id);
ALTER TABLE ONLY rescheduling.plan_states
    ADD CONSTRAINT pk_plan_states PRIMARY KEY (audit_type, region);
ALTER TABLE ONLY rescheduling.postings
    ADD CONSTRAINT pk_postings PRIMARY KEY (auditor_id, id);
ALTER TABLE ONLY rescheduling.preferences
    ADD CONSTRAINT pk_preferences PRIMARY KEY (auditor_id, "position");
ALTER TABLE ONLY rescheduling.releases
    ADD CONSTRAINT pk_releases PRIMARY KEY (audit_type, region, release);
ALTER TABLE ONLY rescheduling.schedules
    ADD CONSTRAINT pk_schedules PRIMARY KEY (audit_type, region);
ALTER TABLE ONLY rescheduling.settings
    ADD CONSTRAINT pk_settings PRIMARY KEY (id);
ALTER TABLE ONLY rescheduling.shelved_assignments
    ADD CONSTRAINT pk_shelved_assignments PRIMARY KEY (id);
ALTER TABLE ONLY rescheduling.starting_assignments
    ADD CONSTRAINT pk_starting_assignments PRIMARY KEY (id);
ALTER TABLE ONLY rescheduling.stints
    ADD CONSTRAINT pk_stints PRIMARY KEY (auditor_id, first_day);
ALTER TABLE ONLY rescheduling.substitutions
    ADD CONSTRAINT pk_substitutions PRIMARY KEY ("position");
ALTER TABLE ONLY rescheduling.tasks
    ADD CONSTRAINT pk_tasks PRIMARY KEY (engagement_id, id);
ALTER TABLE ONLY rescheduling.versions
    ADD CONSTRAINT pk_versions PRIMARY KEY (audit_type, region, version);
ALTER TABLE ONLY rescheduling.withdrawn_links
    ADD CONSTRAINT pk_withdrawn_links PRIMARY KEY (auditor_id);
ALTER TABLE ONLY rescheduling.workload
    ADD CONSTRAINT pk_workload PRIMARY KEY (auditor_id, "position");
ALTER TABLE ONLY rescheduling_events.mt_event_progression
    ADD CONSTRAINT pk_mt_event_progression PRIMARY KEY (name);
ALTER TABLE ONLY rescheduling_events.mt_doc_deadletterevent
    ADD CONSTRAINT pkey_mt_doc_deadletterevent_id PRIMARY KEY (id);
ALTER TABLE ONLY rescheduling_events.mt_event_projection_floors
    ADD CONSTRAINT pkey_mt_event_projection_floors_name_tenant_id PRIMARY KEY (name, tenant_id);
ALTER TABLE ONLY rescheduling_events.mt_events
    ADD CONSTRAINT pkey_mt_events_seq_id PRIMARY KEY (seq_id);
ALTER TABLE ONLY rescheduling_events.mt_high_water_skips
    ADD CONSTRAINT pkey_mt_high_water_skips_ending_sequence PRIMARY KEY (ending_sequence);
ALTER TABLE ONLY rescheduling_events.mt_streams
    ADD CONSTRAINT pkey_mt_streams_id PRIMARY KEY (id);
CREATE INDEX ix_assignments_audit_type_region ON rescheduling.assignments USING btree (audit_type, region);
CREATE INDEX ix_assignments_auditor_id ON rescheduling.assignments USING btree (auditor_id);
CREATE INDEX ix_assignments_engagement_id ON rescheduling.assignments USING btree (engagement_id);
CREATE INDEX ix_auditors_audit_type_region ON rescheduling.auditors USING btree (audit_type, region);
CREATE INDEX ix_auditors_level ON rescheduling.auditors USING btree (level);
CREATE INDEX ix_auditors_office_id ON rescheduling.auditors USING btree (office_id);
CREATE INDEX ix_carried_assignments_engagement_id ON rescheduling.carried_assignments USING btree (engagement_id);
CREATE INDEX ix_engagements_audit_type_region ON rescheduling.engagements USING btree (audit_type, region);
CREATE INDEX ix_facts_arrival ON rescheduling.facts USING btree (arrival) WHERE (kind = ANY (ARRAY['AuditorWait'::text, 'EngagementWait'::text]));
CREATE INDEX ix_facts_entry_spelling ON rescheduling.facts USING btree (subject, lower(replace(item, ' '::text, ''::text))) WHERE (kind = 'Availability'::text);
CREATE UNIQUE INDEX ix_inbound_events_accepted ON rescheduling.inbound_events USING btree (source, id) WHERE (rejection IS NULL);
CREATE INDEX ix_inbound_events_arrival ON rescheduling.inbound_events USING btree (arrival) WHERE (rejection IS NOT NULL);
CREATE INDEX ix_inbound_events_rejected ON rescheduling.inbound_events USING btree (source, id) WHERE (rejection IS NOT NULL);
CREATE INDEX ix_inbound_events_rejected_body_hash ON rescheduling.inbound_events USING btree (rejected_body_hash) WHERE (rejected_body_hash IS NOT NULL);
CREATE INDEX ix_inbound_events_undoes ON rescheduling.inbound_events USING btree (undoes) WHERE (undoes IS NOT NULL);
CREATE INDEX ix_inbound_events_warned ON rescheduling.inbound_events USING btree (arrival) WHERE (warnings IS NOT NULL);
CREATE INDEX ix_links_engagement_id_other_task_id ON rescheduling.links USING btree (engagement_id, other_task_id);
CREATE INDEX ix_oversight_days_auditor_id ON rescheduling.oversight_days USING btree (auditor_id);
CREATE INDEX ix_oversight_engagement_id_phase_id ON rescheduling.oversight USING btree (engagement_id, phase_id);
CREATE INDEX ix_pending_events_arrival ON rescheduling.pending_events USING btree (arrival);
CREATE INDEX ix_pending_events_audit_type_region ON rescheduling.pending_events USING btree (audit_type, region);
CREATE INDEX ix_postings_level ON rescheduling.postings USING btree (level);
CREATE INDEX ix_postings_office_id ON rescheduling.postings USING btree (office_id);
CREATE INDEX ix_shelved_assignments_engagement_id ON rescheduling.shelved_assignments USING btree (engagement_id);
CREATE INDEX ix_starting_assignments_engagement_id ON rescheduling.starting_assignments USING btree (engagement_id);
CREATE INDEX ix_stints_audit_type_region ON rescheduling.stints USING btree (audit_type, region);
CREATE INDEX ix_tasks_engagement_id_phase_id ON rescheduling.tasks USING btree (engagement_id, phase_id);
CREATE INDEX ix_tasks_level ON rescheduling.tasks USING btree (level);
CREATE INDEX ix_versions_causes ON rescheduling.versions USING gin (causes);
CREATE UNIQUE INDEX pk_mt_events_stream_and_version ON rescheduling_events.mt_events USING btree (stream_id, version);
ALTER TABLE ONLY rescheduling.assignments
    ADD CONSTRAINT fk_assignments_schedules_audit_type_region FOREIGN KEY (audit_type, region) REFERENCES rescheduling.schedules(audit_type, region);
ALTER TABLE ONLY rescheduling.auditors
    ADD CONSTRAINT fk_auditors_levels_level FOREIGN KEY (level) REFERENCES rescheduling.levels(name);
ALTER TABLE ONLY rescheduling.auditors
    ADD CONSTRAINT fk_auditors_offices_office_id FOREIGN KEY (office_id) REFERENCES rescheduling.offices(id);
ALTER TABLE ONLY rescheduling.auditors
    ADD CONSTRAINT fk_auditors_partitions_audit_type_region FOREIGN KEY (audit_type, region) REFERENCES rescheduling.partitions(audit_type, region);
ALTER TABLE ONLY rescheduling.availability
    ADD CONSTRAINT fk_availability_auditors_auditor_id FOREIGN KEY (auditor_id) REFERENCES rescheduling.auditors(id);
ALTER TABLE ONLY rescheduling.closed_periods
    ADD CONSTRAINT fk_closed_periods_engagements_engagement_id FOREIGN KEY (engagement_id) REFERENCES rescheduling.engagements(id);
ALTER TABLE ONLY rescheduling.engagements
    ADD CONSTRAINT fk_engagements_partitions_audit_type_region FOREIGN KEY (audit_type, region) REFERENCES rescheduling.partitions(audit_type, region);
ALTER TABLE ONLY rescheduling.familiarity
    ADD CONSTRAINT fk_familiarity_auditors_auditor_id FOREIGN KEY (auditor_id) REFERENCES rescheduling.auditors(id);
ALTER TABLE ONLY rescheduling.held_changes
    ADD CONSTRAINT fk_held_changes_partitions_audit_type_region FOREIGN KEY (audit_type, region) REFERENCES rescheduling.partitions(audit_type, region);
ALTER TABLE ONLY rescheduling.links
    ADD CONSTRAINT fk_links_tasks_engagement_id_other_task_id FOREIGN KEY (engagement_id, other_task_id) REFERENCES rescheduling.tasks(engagement_id, id);
ALTER TABLE ONLY rescheduling.links
    ADD CONSTRAINT fk_links_tasks_engagement_id_task_id FOREIGN KEY (engagement_id, task_id) REFERENCES rescheduling.tasks(engagement_id, id);
ALTER TABLE ONLY rescheduling.oversight
    ADD CONSTRAINT fk_oversight_phases_engagement_id_phase_id FOREIGN KEY (engagement_id, phase_id) REFERENCES rescheduling.phases(engagement_id, id);
ALTER TABLE ONLY rescheduling.past_availability
    ADD CONSTRAINT fk_past_availability_auditors_auditor_id FOREIGN KEY (auditor_id) REFERENCES rescheduling.auditors(id);
ALTER TABLE ONLY rescheduling.pending_events
    ADD CONSTRAINT fk_pending_events_partitions_audit_type_region FOREIGN KEY (audit_type, region) REFERENCES rescheduling.partitions(audit_type, region);
ALTER TABLE ONLY rescheduling.phases
    ADD CONSTRAINT fk_phases_engagements_engagement_id FOREIGN KEY (engagement_id) REFERENCES rescheduling.engagements(id);
ALTER TABLE ONLY rescheduling.plan_states
    ADD CONSTRAINT fk_plan_states_partitions_audit_type_region FOREIGN KEY (audit_type, region) REFERENCES rescheduling.partitions(audit_type, region);
ALTER TABLE ONLY rescheduling.postings
    ADD CONSTRAINT fk_postings_auditors_auditor_id FOREIGN KEY (auditor_id) REFERENCES rescheduling.auditors(id);
ALTER TABLE ONLY rescheduling.postings
    ADD CONSTRAINT fk_postings_levels_level FOREIGN KEY (level) REFERENCES rescheduling.levels(name);
ALTER TABLE ONLY rescheduling.postings
    ADD CONSTRAINT fk_postings_offices_office_id FOREIGN KEY (office_id) REFERENCES rescheduling.offices(id);
ALTER TABLE ONLY rescheduling.preferences
    ADD CONSTRAINT fk_preferences_auditors_auditor_id FOREIGN KEY (auditor_id) REFERENCES rescheduling.auditors(id);
ALTER TABLE ONLY rescheduling.releases
    ADD CONSTRAINT fk_releases_partitions_audit_type_region FOREIGN KEY (audit_type, region) REFERENCES rescheduling.partitions(audit_type, region);
ALTER TABLE ONLY rescheduling.schedules
    ADD CONSTRAINT fk_schedules_partitions_audit_type_region FOREIGN KEY (audit_type, region) REFERENCES rescheduling.partitions(audit_type, region);
ALTER TABLE ONLY rescheduling.stints
    ADD CONSTRAINT fk_stints_auditors_auditor_id FOREIGN KEY (auditor_id) REFERENCES rescheduling.auditors(id);
ALTER TABLE ONLY rescheduling.tasks
    ADD CONSTRAINT fk_tasks_levels_level FOREIGN KEY (level) REFERENCES rescheduling.levels(name);
ALTER TABLE ONLY rescheduling.tasks
    ADD CONSTRAINT fk_tasks_phases_engagement_id_phase_id FOREIGN KEY (engagement_id, phase_id) REFERENCES rescheduling.phases(engagement_id, id);
ALTER TABLE ONLY rescheduling.workload
    ADD CONSTRAINT fk_workload_auditors_auditor_id FOREIGN KEY (auditor_id) REFERENCES rescheduling.auditors(id);
ALTER TABLE ONLY rescheduling_events.mt_events
    ADD CONSTRAINT fkey_mt_events_stream_id FOREIGN KEY (stream_id) REFERENCES rescheduling_events.mt_streams(id) ON DELETE CASCADE;
