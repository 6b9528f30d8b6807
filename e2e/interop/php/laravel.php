<?php
// Laravel's views, validator and session. A failed validation renders at once what its redirect would.
require 'Illuminate/autoload.php';

use Illuminate\Config\Repository;
use Illuminate\Filesystem\FilesystemServiceProvider;
use Illuminate\Foundation\Application;
use Illuminate\Http\Request;
use Illuminate\Session\{ArraySessionHandler, Store};
use Illuminate\Support\ViewErrorBag;
use Illuminate\Translation\{ArrayLoader, Translator};
use Illuminate\Validation\Factory;
use Illuminate\View\ViewServiceProvider;

$app = new Application(__DIR__);
$app['config'] = new Repository(['view' => ['paths' => [__DIR__ . '/views'], 'compiled' => sys_get_temp_dir()]]);
$app['request'] = $request = Request::capture();
$app['session'] = $session = new Store('test', new ArraySessionHandler(1));
$session->start();
$request->setLaravelSession($session);
$app->register(FilesystemServiceProvider::class);
$app->register(ViewServiceProvider::class);

$errors = new ViewErrorBag();
if ($request->isMethod('post')) {
    $rules = [
        'items.*.id' => 'nullable|integer',
        'items.*.title' => 'required|max:10',
    ];
    $validator = (new Factory(new Translator(new ArrayLoader(), 'en')))->make($request->all(), $rules);
    if ($validator->passes()) {
        exit(join(' ', array_map(fn ($it) => "{$it['title']}#" . ($it['id'] ?? ''), $validator->validated()['items'] ?? [])));
    }
    $request->flash();
    $errors->put('default', $validator->errors());
}
echo view('trip', ['errors' => $errors, 'items' => [['id' => 1, 'title' => 'A'], ['id' => 2, 'title' => 'B']]])->render();
