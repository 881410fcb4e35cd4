% The scripts of Debian's swi-prolog-test that use no network, and the files that are known to fail.
:- module(suites, [suite/2, suite_goal/2, exception/1]).

% suite(Script, Files): the script runs with all of these files specialized.
suite(Script, Files) :-
    tests(Folder, Name, Modules),
    format(atom(Script), "~w/test_~w.pl", [Folder, Name]),
    findall(File, ( member(Module, Modules), format(atom(File), "~w.pl", [Module]) ), Files).

% The other unit of the JSON tests starts a server.
suite_goal('packages/http/test_json.pl', plunit:run_tests([json_read, json_convert])) :-
    !.
suite_goal(Script, Goal) :-
    file_base_name(Script, Base),
    file_name_extension(Goal, _, Base).

tests('Tests/library', aggregate, [aggregate]).
tests('Tests/library', ansi_term, [ansi_term]).
tests('Tests/library', apply, [apply]).
tests('Tests/library', arithfunc, [arithmetic]).
tests('Tests/library', assoc, [assoc]).
tests('Tests/library', csv, [csv]).
tests('Tests/library', date, [date]).
tests('Tests/library', dcg_high_order, [dcg/high_order, dcg/basics]).
tests('Tests/library', error, [error]).
tests('Tests/library', hash_table, [hashtable]).
tests('Tests/library', intercept, [intercept]).
tests('Tests/library', lazy_lists, [lazy_lists]).
tests('Tests/library', lists, [lists]).
tests('Tests/library', main, [main]).
tests('Tests/library', option, [option]).
tests('Tests/library', ordsets, [ordsets]).
tests('Tests/library', pio, [pure_input]).
tests('Tests/library', prolog_clause, [prolog_clause]).
tests('Tests/library', rbtrees, [rbtrees]).
tests('Tests/library', record, [record]).
tests('Tests/library', settings, [settings]).
tests('Tests/library', solution_sequences, [solution_sequences]).
tests('Tests/library', source_info, [prolog_breakpoints]).
tests('Tests/library', strings, [strings]).
tests('Tests/library', thread, [thread]).
tests('Tests/library', thread_pool, [thread_pool]).
tests('Tests/library', tmp_module, [modules]).
tests('Tests/library', unit, [plunit]).
tests('Tests/library', url, [url]).
tests('Tests/library', utf8, [utf8]).
tests('Tests/library', varnumbers, [varnumbers]).
tests('Tests/library', when, [when]).
tests('Tests/library', yall, [yall]).
tests('Tests/attvar', dif, [dif]).
tests('Tests/core', qq, [quasi_quotations]).
tests('Tests/core', random, [random]).


tests('Tests/core', factorize, [terms]).
tests('packages/RDF', write, [rdf_write, rdf, rdf_parser, rdf_triple]).
tests('packages/clib', crypt, [crypt, sha]).
tests('packages/clib', memfile, [memfile]).
tests('packages/clib', readutil, [readutil]).
tests('packages/clib', stream, [prolog_stream]).
tests('packages/clib', uri, [uri]).
tests('packages/http', cgi_stream, [http/http_stream, http/http_header]).

tests('packages/http', json, [http/json, http/json_convert]).
tests('packages/http', multipart, [http/mimepack]).
tests('packages/http', term_html, [http/term_html, http/html_write, xpath]).
tests('packages/nlp', nlp, [porter_stem,  double_metaphone]).
tests('packages/pcre', pcre, [pcre]).
tests('packages/protobufs', protobufs, [protobufs]).
tests('packages/semweb', ntriples, [semweb/rdf_ntriples]).
tests('packages/semweb', rdf11, [semweb/rdf11]).
tests('packages/semweb', rdf_db, [semweb/rdf_db, semweb/rdf_prefixes]).
tests('packages/sgml', c14n, [c14n2]).
tests('packages/sgml', sgml, [sgml]).
tests('packages/sgml', sgml_write, [sgml_write]).
tests('packages/sgml', xsd, [sgml]).
tests('packages/semweb', turtle, [semweb/turtle]).
tests('packages/semweb', turtle2, [semweb/turtle]).
tests('packages/semweb', litmap, [semweb/rdf_db]).
tests('packages/clib', process, [process]).
tests('packages/clib', cgi, [cgi]).
tests('Tests/thread', libthread, [thread]).
tests('Tests/core', coroutining, [when]).
tests('packages/yaml', yaml, [yaml]).

% SWI-Prolog itself cannot read these; see docs/library.md.
exception('latex2html/sty_xpce.pl').
exception('rdf_diagram.pl').
