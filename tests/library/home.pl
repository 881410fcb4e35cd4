% Private copies of the installed SWI-Prolog, and the programs that run in them.
:- module(home, [installed/2, with_homes/3, with_home/3, in_home/3, run/4]).
:- use_module(library(apply)).
:- use_module(library(filesex)).
:- use_module(library(lists)).
:- use_module(library(process)).
:- use_module(library(readutil)).

:- meta_predicate with_homes(+, -, 0), with_home(+, -, 0).

% Only ends a run that hangs.
seconds_allowed(120).

installed(Name, Path) :-
    current_prolog_flag(home, Home),
    in_home(Home, Name, Path).

in_home(Home, Name, Path) :-
    format(atom(Path), "~w/~w", [Home, Name]).

% Homes is a queue of the copies that are free.
with_homes(Count, Homes, Goal) :-
    tmp_file(library, Folder),
    setup_call_cleanup(
        make_directory(Folder),
        ( message_queue_create(Homes),
          forall(between(1, Count, Number),
                 ( in_home(Folder, Number, Home),
                   make_home(Home),
                   thread_send_message(Homes, Home)
                 )),
          once(Goal)
        ),
        delete_directory_and_contents(Folder)).

with_home(Homes, Home, Goal) :-
    setup_call_cleanup(thread_get_message(Homes, Home), once(Goal),
                       thread_send_message(Homes, Home)).

make_home(Home) :-
    make_directory(Home),
    forall(member(Name, [boot, 'boot.prc', lib, 'swipl.home']),
           ( installed(Name, From), in_home(Home, Name, To), link_file(From, To, symbolic) )),
    installed(library, Original),
    in_home(Home, library, Library),
    copy_directory(Original, Library),
    % A compiled file would be loaded instead of its source.
    forall(directory_member(Library, File, [recursive(true), extensions([qlf])]),
           delete_file(File)).

% Runs a command in an empty folder. Output is all that it wrote.
run(Home, Command, Status, Output) :-
    in_home(Home, work, Folder),
    in_home(Home, output, Log),
    seconds_allowed(Seconds),
    setup_call_cleanup(
        ( make_directory(Folder), open(Log, write, Stream) ),
        ( process_create(path(timeout), ['-s', 'KILL', Seconds|Command],
                         [ stdin(null), stdout(stream(Stream)), stderr(stream(Stream)), cwd(Folder),
                           environment(['SWI_HOME_DIR'=Home, 'LC_ALL'='C.UTF-8']), process(Id)
                         ]),
          process_wait(Id, Status)
        ),
        ( close(Stream), delete_directory_and_contents(Folder) )),
    read_file_to_string(Log, Output, [encoding(utf8)]).
