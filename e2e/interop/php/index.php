<?php
// Serves the Symfony and Laravel forms and the built scripts, and answers any other post with what PHP parsed.
$path = parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH);

if (str_starts_with($path, '/dist/')) {
    header('Content-Type: text/javascript');
    readfile(__DIR__ . '/../../../dist/' . basename($path));
} elseif ($path === '/symfony') {
    require __DIR__ . '/symfony.php';
} elseif ($path === '/laravel') {
    require __DIR__ . '/laravel.php';
} else {
    echo json_encode($_POST);
}
